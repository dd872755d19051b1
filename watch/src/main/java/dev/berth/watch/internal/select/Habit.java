package dev.berth.watch.internal.select;

import dev.berth.watch.internal.classes.ClassFacts;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A way in which a class comes to depend on files that it does not name. */
enum Habit {
    FINDS_CLASSES_BY_NAME,
    READS_FILES,
    /** It uses a library of which nothing is known, and which may scan the class path. */
    USES_OTHER_LIBRARY,
    PACKS_WHOLE_PACKAGES,
    DECLARES_ARCHIVE,
    RUNS_ON_CLIENT;

    private static final Pattern BY_NAME = Pattern.compile(
            "java/lang/Class\\.forName|.*Loader\\.(loadClass|load|findClass)|java/lang/invoke/MethodHandles\\$Lookup\\.findClass"
                    + "|java/io/ObjectInputStream\\..*|java/util/ResourceBundle\\..*|java/lang/(ProcessBuilder\\..*|Runtime\\.exec)"
                    + "|org/junit/platform/commons/support/Reflection.*");
    private static final Pattern READING = Pattern.compile(
            "java/(io/(File|RandomAccessFile)|nio/file/|nio/channels/File|util/(zip|jar)/|net/URL\\.|sql/DriverManager|util/ResourceBundle).*"
                    + "|.*\\.(get(System)?Resource(s|AsStream)?|resources)");
    private static final Pattern KNOWN = Pattern.compile(
            "(java|javax/(naming|sql|annotation)|org/(junit/jupiter|opentest4j|assertj|hamcrest|mockito|jspecify|jboss/shrinkwrap/api)"
                    + "|dev/berth/junit|org/jboss/arquillian/(junit5|test/api|container/test/api))/.*");
    private static final Pattern PACKING =
            Pattern.compile("org/jboss/shrinkwrap/.*\\.(addPackages?|addDefaultPackage|import\\w+)");
    private static final Pattern ON_CLIENT =
            Pattern.compile(".*/(RunAsClient|Deployer|ContainerController|SetUpServer|TearDownServer)");

    /** @param isProjects tells the project's classes from those of libraries */
    static Set<Habit> of(ClassFacts facts, Predicate<String> isProjects) {
        Set<Habit> habits = EnumSet.noneOf(Habit.class);
        Stream.of(values()).filter(habit -> habit.isShownBy(facts, isProjects)).forEach(habits::add);
        return habits;
    }

    private boolean isShownBy(ClassFacts facts, Predicate<String> isProjects) {
        return switch (this) {
            case FINDS_CLASSES_BY_NAME -> hasAny(facts.calls(), BY_NAME);
            case READS_FILES ->
                hasAny(facts.calls(), READING)
                        || facts.types().contains("org/junit/jupiter/params/provider/CsvFileSource");
            case USES_OTHER_LIBRARY ->
                // The platform's annotations and types do nothing by themselves.
                Stream.concat(
                                facts.types().stream().filter(type -> !type.startsWith("jakarta/")),
                                facts.calls().stream().map(call -> call.substring(0, call.indexOf('.'))))
                        .anyMatch(type ->
                                !isProjects.test(type) && !KNOWN.matcher(type).matches());
            case PACKS_WHOLE_PACKAGES -> hasAny(facts.calls(), PACKING);
            case DECLARES_ARCHIVE ->
                facts.types().stream().anyMatch(type -> type.endsWith("/Deployment") && !isProjects.test(type));
            case RUNS_ON_CLIENT ->
                hasAny(facts.types(), ON_CLIENT)
                        || facts.texts().contains("testable")
                        || facts.texts().contains("managed");
        };
    }

    private static boolean hasAny(Set<String> names, Pattern pattern) {
        return names.stream().anyMatch(pattern.asMatchPredicate());
    }
}
