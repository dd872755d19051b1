package dev.berth.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A workload that has been written and compiled, with the options of its runs and what they have measured. */
record Subject(Workload workload, List<String> command, int tests, List<Measurement> measurements) {
    static Subject prepare(Workload workload, Path maven, String... options) throws IOException {
        Path log = workload.folder().resolve("compile.log");
        if (start(workload, List.of(maven.toString(), "--batch-mode", "test-compile"), log)
                        .onExit()
                        .join()
                        .exitValue()
                != 0) {
            throw new IllegalStateException("The workload does not compile. See " + log.toAbsolutePath());
        }
        List<String> command = Stream.concat(
                        Stream.of(maven.toString(), "--batch-mode", "surefire:test"), Stream.of(options))
                .toList();
        return new Subject(workload, command, workload.classes() * workload.testsEach(), new ArrayList<>());
    }

    Measurement run() throws IOException, InterruptedException {
        Path log = workload.folder().resolve("run.log");
        return Measurement.of(start(workload, command, log), log, tests);
    }

    void measure() throws IOException, InterruptedException {
        measurements.add(run());
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f s%n",
                workload.folder().getFileName(),
                measurements.get(measurements.size() - 1).seconds());
    }

    Measurement median() {
        return Measurement.median(measurements);
    }

    private static Process start(Workload workload, List<String> command, Path log) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(workload.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // Maven's own compiler threads would take a core from what is measured.
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        return builder.start();
    }
}
