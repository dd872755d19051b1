package dev.berth.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.berth.conformance.internal.fixtures.Scripted;
import dev.berth.core.internal.shared.util.KnownLibrary;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.platform.engine.discovery.DiscoverySelectors;

/** The classes of some seeds, compiled and loaded. */
final class GeneratedClasses implements AutoCloseable {

    private static final List<String> LANDMARKS = List.of(
            Scripted.class.getName(),
            "dev.berth.junit.BerthTest",
            "dev.berth.junit.internal.BerthExtension",
            "org.jboss.shrinkwrap.api.Archive",
            "org.junit.jupiter.api.Test",
            "org.junit.jupiter.params.ParameterizedTest",
            "org.junit.platform.commons.JUnitException",
            "org.opentest4j.TestAbortedException");

    private final URLClassLoader loader;

    GeneratedClasses(Path folder, List<Long> seeds, boolean withBerth) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-nowarn", "-encoding", "UTF-8", "-d", classes.toString(), "-cp", classPath()));
        for (long seed : seeds) {
            arguments.add(
                    Files.writeString(folder.resolve("Seed" + seed + ".java"), ClassGenerator.source(seed, withBerth))
                            .toString());
        }
        JavaCompiler compiler = requireNonNull(ToolProvider.getSystemJavaCompiler(), "The kit needs a JDK, not a JRE");
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        if (compiler.run(null, messages, messages, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("The generated classes do not compile: " + messages.toString(UTF_8));
        }
        loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, Scripted.class.getClassLoader());
    }

    private static String classPath() {
        return new KnownLibrary("", List.of(), LANDMARKS)
                .locate(Scripted.class.getClassLoader()).locations().stream()
                        .map(Path::toString)
                        .collect(joining(File.pathSeparator));
    }

    /** Runs one class, and tells what was reported and which steps were taken. */
    Observation observe(long seed, FixtureRunner runner) throws ClassNotFoundException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        System.setOut(new PrintStream(printed, true, UTF_8));
        thread.setContextClassLoader(loader);
        try {
            Report report = runner.run(DiscoverySelectors.selectClass(loader.loadClass(ClassGenerator.nameOf(seed))));
            return Observation.of(report, printed.toString(UTF_8));
        } finally {
            thread.setContextClassLoader(previous);
            System.setOut(out);
        }
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
