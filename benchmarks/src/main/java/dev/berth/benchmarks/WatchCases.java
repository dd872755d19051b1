package dev.berth.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.benchmarks.Workload.Flavor;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The cases of {@code berth:watch}, on a managed WildFly. */
record WatchCases(Maven maven, int pairs, Results results) {
    private static final Duration TIME_TO_EDIT = Duration.ofSeconds(5);
    private static final int EDITS = 200;
    private static final List<Integer> READINGS_AFTER = List.of(20, 110, EDITS);
    private static final Pattern TOTAL = Pattern.compile("Total\\s+\\d+\\s+(\\d+)");

    /** Arquillian's time is that of the whole command, since the user waits for all of it. */
    void editToResult() throws IOException, InterruptedException {
        Workload peer = WildFlyCases.peer(maven, "edit").workload();
        List<Double> theirs = new ArrayList<>();
        List<Double> rested = new ArrayList<>();
        List<Double> hurried = new ArrayList<>();
        try (Watch watch = new Watch(maven)) {
            for (int pair = 1; pair <= pairs; pair++) {
                Thread.sleep(TIME_TO_EDIT.toMillis());
                rested.add(watch.edit());
                hurried.add(watch.edit());
                Thread.sleep(TIME_TO_EDIT.toMillis());
                long begun = System.nanoTime();
                peer.saveBean(0, pair);
                maven.run(peer.folder(), "test", "-Dtest=Bean0Test");
                theirs.add((System.nanoTime() - begun) / 1e9);
            }
        }
        results.add(String.format(
                Locale.ROOT,
                "From saving a bean to its class's result: %.2f s against Arquillian's %.1f s, or %.1fx. Right after another run: %.2f s, or %.1fx.",
                median(rested),
                median(theirs),
                median(theirs) / median(rested),
                median(hurried),
                median(theirs) / median(hurried)));
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    void memory() throws IOException, InterruptedException {
        try (Watch watch = new Watch(maven)) {
            for (int edit = 1; edit <= EDITS; edit++) {
                watch.edit();
                if (READINGS_AFTER.contains(edit)) {
                    Thread.sleep(TIME_TO_EDIT.toMillis());
                    results.add("Live heap and resident memory after " + edit + " edits: watcher "
                            + memoryOf(watch.process.toHandle())
                            + ", host " + memoryOf(watch.hosted("WarmHost"))
                            + ", server " + memoryOf(watch.hosted("jboss-modules.jar")) + ".");
                }
            }
        }
    }

    /** The histogram is taken after a full collection. */
    private String memoryOf(ProcessHandle jvm) throws IOException {
        Process histogram = new ProcessBuilder(
                        maven.jdk().resolve("bin/jcmd").toString(), String.valueOf(jvm.pid()), "GC.class_histogram")
                .start();
        long live = TOTAL.matcher(new String(histogram.getInputStream().readAllBytes(), UTF_8))
                .results()
                .mapToLong(total -> Long.parseLong(total.group(1)))
                .findFirst()
                .orElseThrow();
        return (live >> 20) + " and " + Measurement.residentKilobytes(jvm) / 1024 + " MB";
    }

    /** A watcher of the usual workload, whose first run has passed. */
    private static final class Watch implements AutoCloseable {
        private final Workload workload;
        private final Process process;
        private final BufferedReader output;
        private int edits;

        Watch(Maven maven) throws IOException {
            workload = maven.prepare(Flavor.BERTH, "watch", WildFlyCases.ADAPTER, Map.of())
                    .workload();
            ProcessBuilder builder = maven.in(
                    workload.folder(), List.of("dev.berth:berth-maven-plugin:" + maven.berthVersion() + ":watch"));
            builder.environment().remove("MAVEN_OPTS");
            process = builder.start();
            output = process.inputReader();
            await(Workload.CLASSES * Workload.TESTS_EACH);
        }

        /** Returns the seconds from the saving to the result. */
        double edit() throws IOException {
            long begun = System.nanoTime();
            edits++;
            workload.saveBean(edits % Workload.CLASSES, edits);
            await(Workload.TESTS_EACH);
            return (System.nanoTime() - begun) / 1e9;
        }

        private void await(int tests) throws IOException {
            String line;
            do {
                line = output.readLine();
            } while (line != null && !line.matches("Berth: (\\d+ passed|no test|the ).*"));
            if (line == null || !line.startsWith("Berth: " + tests + " passed, 0 failed")) {
                process.destroy();
                throw new IllegalStateException("Not exactly " + tests + " tests passed: " + line);
            }
        }

        /** The host is no descendant once the run that started it has ended, but its folder is named after the watcher. */
        ProcessHandle hosted(String mark) {
            return ProcessHandle.allProcesses()
                    .filter(host -> commandOf(host).contains("of-" + process.pid() + "-"))
                    .flatMap(host -> Stream.concat(Stream.of(host), host.children()))
                    .filter(each -> commandOf(each).contains(mark))
                    .findFirst()
                    .orElseThrow();
        }

        private static String commandOf(ProcessHandle process) {
            return process.info().commandLine().orElse("");
        }

        @Override
        public void close() throws IOException {
            try (Writer keys = process.outputWriter()) {
                keys.write("q\n");
            }
            output.transferTo(Writer.nullWriter());
        }
    }
}
