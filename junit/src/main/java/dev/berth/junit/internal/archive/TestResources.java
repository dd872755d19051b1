package dev.berth.junit.internal.archive;

import static java.util.stream.Collectors.joining;

import dev.berth.junit.internal.archive.ClassOutline.Part;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The test resources that the strings in the container's code name: files, folders, and names with a gap. */
final class TestResources {
    /** A server, or the application's logging or persistence, would read these unasked. Berth's own hold passwords. */
    private static final Pattern DESCRIPTOR = Pattern.compile("(META-INF|WEB-INF)/.*|(.*/)?arquillian[^/]*"
            + "|.*(-ds|-jms|\\.hbm|\\.taglib|\\.faces-config)\\.xml|import\\.sql"
            + "|(jndi|junit-platform|hibernate|(jboss-|commons-)?logging|log4j|logback|simplelogger|ValidationMessages)"
            + "[^/]*\\.(properties|xml)|log4j2[^/]*\\.(json|ya?ml)|(jboss|wildfly|glassfish)-[^/]*\\.xml");
    /** Where a concatenation or a format puts a value. */
    private static final Pattern GAP = Pattern.compile("[\u0001\u0002]|%(\\d+\\$)?[-0-9]*[sd]|\\{\\d*}");

    private static final Pattern READS = Pattern.compile("get(System)?Resource(s|AsStream)?|getBundle");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]");
    private static final int LONGEST_NAME = 255;
    private static final int NAMES_IN_ADVICE = 5;
    private static final Map<Path, List<String>> FILES = new ConcurrentHashMap<>();

    private final Set<String> named = new TreeSet<>();
    private final Set<String> leftOut = new TreeSet<>();
    private final boolean readsResources;

    TestResources(TestClasses tests, ContainerCode code, ArchiveContent archive) {
        List<String> available = tests.testRoots().stream()
                .flatMap(TestResources::withResourceFolders)
                .flatMap(root -> FILES.computeIfAbsent(root, TestResources::filesIn).stream())
                .toList();
        readsResources = code.parts().stream()
                .flatMap(part -> part.uses.stream())
                .anyMatch(use -> READS.matcher(use.name()).matches());
        for (Part part : code.parts()) {
            for (String text : part.texts) {
                // Class.getResource starts in the package of an instance's class, which may be the heir.
                Set<String> folders = new TreeSet<>(List.of(
                        "",
                        folderOf(part.id.owner()),
                        folderOf(tests.testClass().getName())));
                for (String folder : text.startsWith("/") ? Set.of("") : folders) {
                    collect(text.replaceFirst("^(classpath:)?/?", ""), folder, available, tests);
                }
            }
        }
        named.removeIf(archive::has);
        leftOut.removeIf(archive::has);
    }

    /** The paths to add. */
    Set<String> named() {
        return named;
    }

    /** What to tell a test that fails over something that is not there, if it reads resources. */
    Optional<String> advice() {
        if (!readsResources) {
            return Optional.empty();
        }
        return Optional.of(
                leftOut.isEmpty()
                        ? "If a resource is missing: Berth adds only those test resources whose name or folder stands"
                                + " in the test's code. Add others to the archive with addAsResource"
                        : "The test names "
                                + leftOut.stream().limit(NAMES_IN_ADVICE).collect(joining(", "))
                                + ", which the archive lacks. Berth adds neither descriptors nor the application's"
                                + " resources; use addAsResource");
    }

    private void collect(String text, String folder, List<String> available, TestClasses tests) {
        String fixed = GAP.matcher(text).replaceAll("");
        if (text.length() > LONGEST_NAME || !WORD.matcher(fixed).find()) {
            return;
        }
        String name = folder + text;
        available.stream()
                .filter(matcherOf(name, text.contains("/")))
                .forEach(path -> (DESCRIPTOR.matcher(path).matches() ? leftOut : named).add(path));
        if (readsResources
                && text.matches("[\\w./-]+\\.\\w+")
                && !available.contains(name)
                && tests.rootOf(name).isPresent()) {
            leftOut.add(name);
        }
    }

    /** A name also stands for the folder or resource bundle of that name; with a slash, for all that begin so. */
    private static Predicate<String> matcherOf(String name, boolean isPrefix) {
        if (GAP.matcher(name).find()) {
            return Pattern.compile(Stream.of(GAP.split(name, -1))
                            .map(Pattern::quote)
                            .collect(joining(isPrefix ? ".*" : "[^/]*")))
                    .asMatchPredicate();
        }
        String bundle = name.replace('.', '/');
        return path -> path.equals(name)
                || path.startsWith(isPrefix ? name : name + "/")
                || (path.startsWith(bundle) && path.substring(bundle.length()).matches("(_\\w+)?\\.properties"));
    }

    private static String folderOf(String className) {
        return className.substring(0, className.lastIndexOf('.') + 1).replace('.', '/');
    }

    /** Gradle has {@code classes/java/test} beside {@code resources/test}, and IDEA {@code classes} beside {@code resources}. */
    private static Stream<Path> withResourceFolders(Path root) {
        return Stream.concat(
                Stream.of(root),
                Stream.of(root.resolve("../../../resources/" + root.getFileName()), root.resolveSibling("resources"))
                        .map(Path::normalize)
                        .filter(Files::isDirectory));
    }

    private static List<String> filesIn(Path root) {
        Predicate<String> isResource = path -> !path.endsWith(ClassFile.SUFFIX) && !path.endsWith("/");
        if (!Files.isDirectory(root)) {
            return new JarIndex(ClassFile.bytesOf(root))
                    .paths().stream().filter(isResource).toList();
        }
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                    .filter(isResource)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot list the test resources in " + root, e);
        }
    }
}
