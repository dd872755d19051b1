package dev.berth.watch.internal.select;

import static java.util.stream.Collectors.toSet;

import dev.berth.watch.internal.classes.ClassFacts;
import dev.berth.watch.internal.classes.ClassGraph;
import dev.berth.watch.internal.classes.Outputs;
import dev.berth.watch.internal.files.Change;
import dev.berth.watch.internal.shared.model.TestSuite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells which test classes of one class path may have another result after some changes. In doubt, it says they may. */
public final class Impact {
    private final Set<String> changedClasses = new HashSet<>();
    private final List<Change> changedFiles = new ArrayList<>();
    private final Map<String, Set<Habit>> habits = new HashMap<>();
    private final Set<String> testCode;
    private final ClassGraph graph;
    private final Configuration configuration;
    private final boolean concernsConfiguration;
    private boolean hasOtherClasses;

    /** Takes the changes in the folders on the class path of the suite, and in the files that nothing builds. */
    public Impact(TestSuite suite, Outputs outputs, List<Change> changes) {
        List<Path> folders = outputs.among(suite.classPath());
        changes.forEach(change -> note(change, folders));
        this.graph = new ClassGraph(
                folders.stream().flatMap(folder -> outputs.classesIn(folder).values().stream()), changedClasses);
        this.testCode = outputs.classesIn(suite.testClasses()).values().stream()
                .map(ClassFacts::name)
                .collect(toSet());
        this.configuration = new Configuration(
                folders,
                outputs.snapshot().files(),
                Stream.of(suite.properties().values(), suite.parameters().values(), suite.java())
                        .flatMap(Collection::stream)
                        .toList());
        this.concernsConfiguration = changedFiles.stream().anyMatch(configuration::includes)
                || !Collections.disjoint(graph.reach(configuration.classNames()), changedClasses);
    }

    private void note(Change change, List<Path> folders) {
        Optional<String> name = folders.stream()
                .filter(folder -> change.isClass() && change.file().startsWith(folder))
                .findFirst()
                .map(folder -> Configuration.pathIn(folder, change.file()).replaceFirst("\\.class$", ""));
        name.ifPresentOrElse(changedClasses::add, () -> changedFiles.add(change));
        // A nested class comes and goes with a change of the one around it.
        hasOtherClasses |=
                name.isPresent() && !change.isEdit() && !change.name().contains("$");
    }

    /** Whether a JVM that has read the configuration, and loaded no other class of the project, is out of date. */
    public boolean outdatesStandby() {
        return concernsConfiguration || changedFiles.stream().anyMatch(file -> !isWebContent(file.file()));
    }

    private static boolean isWebContent(Path file) {
        return Stream.iterate(file, Objects::nonNull, Path::getParent)
                .anyMatch(folder -> folder.endsWith("src/main/webapp"));
    }

    /** Whether containers can be started before the tests are known, without the project's code noticing or being needed. */
    public boolean allowsEarlyStart() {
        return !configuration.hasHooks()
                && graph.factsOf(graph.reach(testCode))
                        .noneMatch(facts -> facts.calls().contains("java/lang/System.setProperty"));
    }

    /**
     * Picks the affected ones among some test classes.
     *
     * @param lastRuns what each class deployed when it last ran; one that is missing is affected
     */
    public List<String> affectedAmong(List<String> tests, Map<String, ArchiveContents> lastRuns) {
        if (concernsConfiguration || changedFiles.stream().anyMatch(file -> hasUnknownUsers(file, lastRuns.values()))) {
            return tests;
        }
        return tests.stream()
                .filter(test -> !lastRuns.containsKey(test) || isAffected(test.replace('.', '/'), lastRuns.get(test)))
                .toList();
    }

    /** Berth rewrites a web.xml and a manifest, so that an archive may hold them under another name and checksum. */
    private static boolean hasUnknownUsers(Change file, Collection<ArchiveContents> archives) {
        if (!file.isEdit() || archives.stream().noneMatch(archive -> archive.mayHold(file))) {
            return true;
        }
        String text = file.name().matches("(?i).*\\.(xml|mf|txt)") ? Configuration.textOf(file.file()) : "";
        return text.contains("<web-app") || text.contains("Manifest-Version");
    }

    private boolean isAffected(String test, ArchiveContents archives) {
        Set<String> own = graph.reach(List.of(test));
        Set<String> all = graph.reach(
                Stream.concat(own.stream(), archives.classes().stream()).toList());
        if (!Collections.disjoint(all, changedClasses)) {
            return true;
        }
        return (!changedClasses.isEmpty() && mayUseAnyClass(own, archives))
                || changedFiles.stream().anyMatch(file -> archives.mayHold(file) || mayUse(file, all));
    }

    /** Code in a container finds no class beyond its archive, however it looks for them. */
    private boolean mayUseAnyClass(Set<String> reached, ArchiveContents archives) {
        Set<Habit> ofTestCode =
                habitsOf(reached.stream().filter(testCode::contains).toList());
        Set<Habit> ofAll = habitsOf(reached);
        boolean runsOnClient = archives.isEmpty() || ofAll.contains(Habit.RUNS_ON_CLIENT);
        if (ofTestCode.contains(Habit.FINDS_CLASSES_BY_NAME)
                || (runsOnClient
                        && (ofAll.contains(Habit.FINDS_CLASSES_BY_NAME) || ofAll.contains(Habit.USES_OTHER_LIBRARY)))) {
            return true;
        }
        return hasOtherClasses
                && (ofAll.contains(Habit.PACKS_WHOLE_PACKAGES)
                        || ofTestCode.contains(Habit.READS_FILES)
                        || ofTestCode.contains(Habit.USES_OTHER_LIBRARY)
                        || (!archives.isEmpty() && !ofAll.contains(Habit.DECLARES_ARCHIVE)));
    }

    private boolean mayUse(Change file, Set<String> reached) {
        return !Collections.disjoint(
                        habitsOf(reached),
                        Set.of(Habit.READS_FILES, Habit.FINDS_CLASSES_BY_NAME, Habit.USES_OTHER_LIBRARY))
                || graph.factsOf(reached)
                        .flatMap(facts -> facts.texts().stream())
                        .anyMatch(text -> text.contains(file.name()));
    }

    private Set<Habit> habitsOf(Collection<String> classes) {
        return graph.factsOf(classes)
                .flatMap(facts -> habits.computeIfAbsent(facts.name(), name -> Habit.of(facts, graph::has)).stream())
                .collect(toSet());
    }
}
