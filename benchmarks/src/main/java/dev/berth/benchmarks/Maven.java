package dev.berth.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The Maven that builds the workloads, on one JDK. */
record Maven(Path home, Path jdk, String berthVersion) {
    ProcessBuilder in(Path project, List<String> arguments) {
        String program = home.resolve(File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd")
                .toString();
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(program, "--batch-mode"), arguments.stream())
                                .toList())
                .directory(project.toFile())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", jdk.toString());
        // Maven's own compiler threads would take a core from what is measured.
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        return builder;
    }

    void run(Path project, String... arguments) throws IOException {
        Path log = project.resolve("build.log");
        if (in(project, List.of(arguments))
                        .redirectOutput(log.toFile())
                        .start()
                        .onExit()
                        .join()
                        .exitValue()
                != 0) {
            throw new IllegalStateException("The workload's build has failed. See " + log.toAbsolutePath());
        }
    }

    /** Writes and compiles the usual workload. */
    Subject prepare(
            Workload.Flavor flavor, String name, String adapter, Map<String, String> settings, String... options)
            throws IOException {
        return prepare(
                new Workload(folderOf(flavor, name), flavor, Workload.CLASSES, Workload.TESTS_EACH, false),
                adapter,
                settings,
                options);
    }

    Subject prepare(Workload workload, String adapter, Map<String, String> settings, String... options)
            throws IOException {
        workload.write(adapter, berthVersion, settings);
        run(workload.folder(), "test-compile");
        return new Subject(workload, this, List.of(options), new ArrayList<>());
    }

    static Path folderOf(Workload.Flavor flavor, String name) {
        return Path.of("target", flavor.name().toLowerCase(Locale.ROOT) + "-" + name);
    }
}
