package dev.berth.junit.internal.archive;

import dev.berth.spi.TestLibrary;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The libraries that tests get in the server without asking. */
final class TestLibraries {

    /**
     * @param trigger the package whose use brings the library along, or empty if it always comes
     * @param landmarks a class from each of its jars, of which some may be absent
     */
    private record Known(String trigger, List<String> borrowable, List<String> landmarks) {}

    private static final String DESCRIPTORS = "org.jboss.shrinkwrap.descriptor.api.";

    private static final List<Known> KNOWN = List.of(
            new Known(
                    "",
                    List.of("org.junit.", "org.opentest4j.", "org.apiguardian."),
                    List.of(
                            "org.junit.jupiter.api.Test",
                            "org.junit.jupiter.params.ParameterizedTest",
                            "org.junit.jupiter.engine.JupiterTestEngine",
                            "org.junit.platform.commons.JUnitException",
                            "org.junit.platform.engine.TestEngine",
                            "org.junit.platform.launcher.Launcher",
                            "org.opentest4j.AssertionFailedError")),
            new Known("", List.of("org.jboss.shrinkwrap."), List.of("org.jboss.shrinkwrap.api.Archive")),
            new Known("", List.of(), List.of("dev.berth.runtime.internal.Runner", "dev.berth.junit.BerthTest")),
            new Known(
                    "org.assertj.",
                    List.of("org.assertj."),
                    List.of("org.assertj.core.api.Assertions", "net.bytebuddy.ByteBuddy")),
            new Known(
                    "org.hamcrest.",
                    List.of("org.hamcrest."),
                    List.of("org.hamcrest.Matcher", "org.hamcrest.Matchers")),
            new Known(
                    "org.mockito.",
                    List.of("org.mockito.", "net.bytebuddy.", "org.objenesis."),
                    List.of(
                            "org.mockito.Mockito",
                            "org.mockito.junit.jupiter.MockitoExtension",
                            "net.bytebuddy.ByteBuddy",
                            "net.bytebuddy.agent.ByteBuddyAgent",
                            "org.objenesis.Objenesis")));

    private static final List<String> NEVER_PACKED = Stream.concat(
                    KNOWN.stream().flatMap(known -> known.borrowable().stream()),
                    Stream.of(
                            "java.",
                            "jakarta.",
                            "dev.berth.junit.",
                            "dev.berth.runtime.",
                            "dev.berth.core.",
                            "dev.berth.spi."))
            .toList();

    private TestLibraries() {}

    /** Whether the server, or one of these libraries, provides a class. */
    static boolean provides(String className) {
        return NEVER_PACKED.stream().anyMatch(className::startsWith);
    }

    /** The libraries that the tests, or any class that the user put beside them, refer to. */
    static List<TestLibrary> usedBy(ArchiveFiles module, TestClasses tests) {
        Set<String> references = new HashSet<>(tests.references());
        module.files().forEach((path, bytes) -> {
            if (path.endsWith(".class")) {
                references.addAll(new ClassFile(bytes).references());
            }
        });
        ClassLoader loader = tests.testClass().getClassLoader();
        // Which of their jars a method's signature needs depends on the kind of descriptor.
        List<String> descriptors = Stream.concat(
                        Stream.of(DESCRIPTORS + "Descriptor"),
                        references.stream()
                                .filter(name -> name.startsWith(DESCRIPTORS))
                                .sorted())
                .toList();
        return Stream.concat(KNOWN.stream(), Stream.of(new Known(DESCRIPTORS, List.of(), descriptors)))
                .filter(known -> references.stream().anyMatch(name -> name.startsWith(known.trigger())))
                .map(known -> new TestLibrary(locations(known, loader), known.borrowable()))
                .toList();
    }

    private static List<Path> locations(Known known, ClassLoader loader) {
        return known.landmarks().stream()
                .map(ClassFile::pathOf)
                .flatMap(path -> Stream.ofNullable(loader.getResource(path)).map(url -> ClassFile.rootOf(url, path)))
                .distinct()
                .toList();
    }
}
