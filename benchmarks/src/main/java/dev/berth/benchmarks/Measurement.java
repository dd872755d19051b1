package dev.berth.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One run of a workload's tests.
 *
 * @param seconds from the start of the test JVM to its end, which leaves out Maven's own time
 * @param megabytes the highest sum of the resident memory of that JVM and its descendants; only Linux tells
 * @param phases Berth's closing summary
 */
record Measurement(double seconds, long megabytes, String phases) {
    private static final Pattern PHASES = Pattern.compile("Berth: time went to (.*)");
    private static final long POLL_MILLIS = 20;
    private static final int POLLS_FOR_EACH_MEMORY_READING = 12;

    static Measurement of(Process maven, Path log, int expectedTests) throws IOException, InterruptedException {
        Optional<ProcessHandle> fork = Optional.empty();
        while (fork.isEmpty() && !maven.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            fork = maven.descendants()
                    .filter(process -> process.info().commandLine().orElse("").contains("surefirebooter"))
                    .findFirst();
        }
        long begun = System.nanoTime();
        long peak = 0;
        for (int poll = 0; fork.filter(ProcessHandle::isAlive).isPresent(); poll++) {
            if (poll % POLLS_FOR_EACH_MEMORY_READING == 0) {
                peak = Math.max(
                        peak,
                        Stream.concat(fork.stream(), fork.get().descendants())
                                .mapToLong(Measurement::residentKilobytes)
                                .sum());
            }
            maven.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
        }
        double seconds = (System.nanoTime() - begun) / 1e9;
        int exitCode = maven.waitFor();
        String output = new String(Files.readAllBytes(log), UTF_8);
        if (exitCode != 0
                || fork.isEmpty()
                || !output.contains("Tests run: " + expectedTests + ", Failures: 0, Errors: 0, Skipped: 0")) {
            throw new IllegalStateException(
                    "Not all of " + expectedTests + " tests passed. See " + log.toAbsolutePath());
        }
        return new Measurement(
                seconds,
                peak / 1024,
                PHASES.matcher(output)
                        .results()
                        .map(line -> line.group(1))
                        .findFirst()
                        .orElse(""));
    }

    static Measurement median(List<Measurement> all) {
        return all.stream()
                .sorted(Comparator.comparingDouble(Measurement::seconds))
                .toList()
                .get(all.size() / 2);
    }

    static long residentKilobytes(ProcessHandle process) {
        try (Stream<String> status = Files.lines(Path.of("/proc", String.valueOf(process.pid()), "status"))) {
            return status.filter(line -> line.startsWith("VmRSS"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException | UncheckedIOException goneOrNotLinux) {
            return 0;
        }
    }
}
