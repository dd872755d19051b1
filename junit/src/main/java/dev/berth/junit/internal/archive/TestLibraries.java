package dev.berth.junit.internal.archive;

import dev.berth.core.internal.shared.util.KnownLibrary;
import dev.berth.junit.BerthTest;
import dev.berth.runtime.internal.shared.ServerFeature;
import dev.berth.runtime.internal.shared.wire.RunnerAccess;
import dev.berth.spi.TestLibrary;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The libraries that tests get in the server without asking. */
public final class TestLibraries {
    public static final List<ServerFeature> FEATURES = ServerFeature.all(TestLibraries.class.getClassLoader());

    private static final String DESCRIPTORS = "org.jboss.shrinkwrap.descriptor.api.";

    private static final List<KnownLibrary> KNOWN = Stream.concat(
                    Stream.of(
                            new KnownLibrary(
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
                            new KnownLibrary(
                                    "", List.of("org.jboss.shrinkwrap."), List.of("org.jboss.shrinkwrap.api.Archive")),
                            new KnownLibrary(
                                    "", List.of(), List.of(RunnerAccess.RUNNER_CLASS, BerthTest.class.getName()))),
                    Stream.concat(
                            KnownLibrary.FOR_ASSERTIONS.stream(),
                            FEATURES.stream()
                                    .map(feature ->
                                            new KnownLibrary(packageOf(feature), List.of(), feature.landmarks()))))
            .toList();

    private static final List<String> NEVER_PACKED = Stream.concat(
                    Stream.concat(
                            KNOWN.stream().flatMap(known -> known.borrowable().stream()),
                            FEATURES.stream().map(TestLibraries::packageOf)),
                    Stream.of(
                            "java.",
                            "jakarta.",
                            "org.mockito.",
                            "dev.berth.junit.",
                            "dev.berth.runtime.",
                            "dev.berth.core.",
                            "dev.berth.spi."))
            .toList();

    private static final Map<ClassLoader, Map<KnownLibrary, TestLibrary>> LOCATED =
            Collections.synchronizedMap(new WeakHashMap<>());

    private TestLibraries() {}

    static String packageOf(ServerFeature feature) {
        return "dev.berth." + feature.name() + ".";
    }

    /** Whether the server, or one of these libraries, provides a class. */
    static boolean provides(String className) {
        return NEVER_PACKED.stream().anyMatch(className::startsWith);
    }

    /** The libraries that hold some of the given classes. */
    static List<TestLibrary> usedBy(Set<String> references, ClassLoader loader) {
        Map<KnownLibrary, TestLibrary> located = LOCATED.computeIfAbsent(loader, absent -> new ConcurrentHashMap<>());
        // Which of their jars a method's signature needs depends on the kind of descriptor.
        List<String> descriptors = Stream.concat(
                        Stream.of(DESCRIPTORS + "Descriptor"),
                        references.stream()
                                .filter(name -> name.startsWith(DESCRIPTORS))
                                .sorted())
                .toList();
        return Stream.concat(KNOWN.stream(), Stream.of(new KnownLibrary(DESCRIPTORS, List.of(), descriptors)))
                .filter(known -> references.stream().anyMatch(name -> name.startsWith(known.trigger())))
                .map(known ->
                        located.computeIfAbsent(known, absent -> MockitoLoaders.mend(known.locate(loader), loader)))
                .toList();
    }
}
