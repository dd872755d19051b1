package dev.berth.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A workload that has been written and compiled, with the options of its runs and what they have measured. */
record Subject(Workload workload, Maven maven, List<String> options, List<Measurement> measurements) {
    Measurement run() throws IOException, InterruptedException {
        Path log = workload.folder().resolve("run.log");
        Process process = maven.in(
                        workload.folder(),
                        Stream.concat(Stream.of("surefire:test"), options.stream())
                                .toList())
                .redirectOutput(log.toFile())
                .start();
        return Measurement.of(process, log, workload.classes() * workload.testsEach());
    }

    void measure() throws IOException, InterruptedException {
        Measurement measurement = run();
        measurements.add(measurement);
        System.out.printf(Locale.ROOT, "%s: %.1f s%n", workload.folder().getFileName(), measurement.seconds());
    }

    Measurement median() {
        return Measurement.median(measurements);
    }
}
