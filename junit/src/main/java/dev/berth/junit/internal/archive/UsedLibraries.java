package dev.berth.junit.internal.archive;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The jars that the tests need in the archive: those of their extensions, and libraries such as Awaitility that their
 * code uses in the container. A jar that the application needs is not among them, so that forgetting it still shows.
 */
final class UsedLibraries {
    /** A jar with such a file is the server's, or is meant to be deployed; a second copy could hide the server's. */
    private static final Pattern OF_SERVERS = Pattern.compile(
            "(jakarta|javax/(?!annotation/)\\w+|org/(jboss|wildfly|glassfish|eclipse/microprofile))/.*\\.class"
                    + "|META-INF/services/java\\.sql\\.Driver");
    /** Code that uses these implements the platform or is an application of it. */
    private static final Pattern PLATFORM = Pattern.compile("jakarta\\.(?!annotation\\.|xml\\.bind\\.|json\\.).*");

    private final TestClasses tests;
    private final ArchiveContent archive;
    private final Map<Path, JarIndex> jars = new LinkedHashMap<>();
    private final Set<Path> judged = new HashSet<>();
    private final Set<String> references = new HashSet<>();
    private @Nullable Set<String> neededByApplication;

    UsedLibraries(TestClasses tests, ContainerCode code, ArchiveContent archive) {
        this.tests = tests;
        this.archive = archive;
        for (Path jar : tests.jars()) {
            judged.add(jar);
            JarIndex index = new JarIndex(ClassFile.bytesOf(jar));
            if (!classesOf(index).allMatch(archive::has)) {
                jars.put(jar, index);
            }
        }
        Deque<String> needed = new ArrayDeque<>(new TreeSet<>(code.types()));
        while (!needed.isEmpty()) {
            jarOf(needed.remove()).filter(judged::add).ifPresent(jar -> {
                JarIndex index = new JarIndex(ClassFile.bytesOf(jar));
                if (!isServers(index) && !isApplications(index)) {
                    jars.put(jar, index);
                    index.references().stream().filter(references::add).sorted().forEach(needed::add);
                }
            });
        }
    }

    Set<Path> jars() {
        return jars.keySet();
    }

    /** The classes that these libraries need in turn. */
    Set<String> references() {
        return references;
    }

    boolean has(String path) {
        return jars.values().stream().anyMatch(jar -> jar.paths().contains(path));
    }

    private Optional<Path> jarOf(String className) {
        String path = ClassFile.pathOf(className);
        if (TestLibraries.provides(className)
                || archive.has(path)
                || tests.files().containsKey(path)) {
            return Optional.empty();
        }
        return tests.rootOf(path)
                .filter(root -> Files.isRegularFile(root) && !isBuiltHere(root) && !tests.isTestCode(path));
    }

    /** After packaging, a build puts the project's own classes on the class path as jars. */
    private static boolean isBuiltHere(Path jar) {
        Path folder = jar.getParent();
        return folder != null && (folder.endsWith("target") || folder.endsWith(Path.of("build", "libs")));
    }

    private static boolean isServers(JarIndex jar) {
        return jar.paths().stream().anyMatch(OF_SERVERS.asMatchPredicate())
                || jar.references().stream().anyMatch(PLATFORM.asMatchPredicate());
    }

    private boolean isApplications(JarIndex jar) {
        return classesOf(jar)
                .anyMatch(path -> archive.has(path) || neededByApplication().contains(ClassFile.nameOf(path)));
    }

    private Set<String> neededByApplication() {
        if (neededByApplication == null) {
            Set<String> needed = new HashSet<>();
            archive.own().forEach((path, bytes) -> {
                if (path.endsWith(ClassFile.SUFFIX) && !tests.isTestCode(path)) {
                    needed.addAll(new ClassFile(bytes).references());
                }
            });
            archive.libraries().stream()
                    .filter(library -> !classesOf(library).allMatch(tests::isTestCode))
                    .forEach(library -> needed.addAll(library.references()));
            neededByApplication = needed;
        }
        return neededByApplication;
    }

    private static Stream<String> classesOf(JarIndex jar) {
        return jar.paths().stream().filter(path -> path.endsWith(ClassFile.SUFFIX) && !path.endsWith("-info.class"));
    }
}
