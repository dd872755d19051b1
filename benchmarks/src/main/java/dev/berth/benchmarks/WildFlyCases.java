package dev.berth.benchmarks;

import static java.util.Objects.requireNonNullElse;

import dev.berth.benchmarks.Workload.Flavor;
import dev.berth.core.Berth;
import dev.berth.core.internal.shared.WarmServers;
import dev.berth.spi.internal.shared.Cache;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.PortAllocator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The cases on a managed WildFly, which Arquillian starts in every run. */
record WildFlyCases(Maven maven, int pairs, Results results) {
    static final String ADAPTER = "wildfly-managed";

    private static final int FURTHER_TESTS = 1000;
    private static final String REUSE = "-Dberth.reuse=true";
    private static final Duration TIME_TO_SAVE_CLASSES = Duration.ofMinutes(3);
    /** Is emptied to make a run the installation's first. */
    static final Path CACHE = Path.of("target", "cache").toAbsolutePath();

    void suite() throws IOException, InterruptedException {
        Subject peer = peer(maven, "wildfly");
        Subject first = own(Flavor.BERTH, "first");
        Subject second = own(Flavor.BERTH, "second");
        Map<String, Subject> later = new LinkedHashMap<>();
        later.put("WildFly, later runs", own(Flavor.BERTH, "later"));
        later.put(
                "WildFly, later runs, classes in parallel",
                own(
                        Flavor.BERTH,
                        "parallel",
                        "-Djunit.jupiter.execution.parallel.enabled=true",
                        "-Djunit.jupiter.execution.parallel.mode.classes.default=concurrent"));
        later.put("WildFly, later runs, bridge", own(Flavor.BRIDGE, "later"));
        Map<String, Subject> reused = new LinkedHashMap<>();
        reused.put("WildFly, reused", reused("reused", Workload.CLASSES, Workload.TESTS_EACH, false));
        reused.put(
                "WildFly, reused, one shared deployment",
                reused("shared", Workload.CLASSES, Workload.TESTS_EACH, true));
        later.putAll(reused);
        try {
            for (Subject warming : reused.values()) {
                warming.run();
            }
            for (int pair = 0; pair < pairs; pair++) {
                peer.measure();
                firstTwoRuns(first, second);
                for (Subject own : later.values()) {
                    own.measure();
                }
            }
        } finally {
            reused.values()
                    .forEach(subject -> WarmServers.stop(subject.workload().folder()));
        }
        results.compare("WildFly, first run", peer, first);
        results.compare("WildFly, second run", peer, second);
        later.forEach((title, own) -> results.compare(title, peer, own));
    }

    void laterRuns(String condition) throws IOException, InterruptedException {
        Subject peer = peer(maven, "other-jdk");
        Subject warming = own(Flavor.BERTH, "other-jdk-warm-up");
        Subject own = own(Flavor.BERTH, "other-jdk");
        firstTwoRuns(warming, warming);
        for (int pair = 0; pair < pairs; pair++) {
            peer.measure();
            own.measure();
        }
        results.compare("WildFly, later runs, " + condition, peer, own);
    }

    /** Waits for the classes to be saved, which would otherwise take a core from the next case. */
    static void firstTwoRuns(Subject first, Subject second) throws IOException, InterruptedException {
        Folders.delete(CACHE);
        first.measure();
        second.measure();
        long begun = System.nanoTime();
        while (Stream.of(requireNonNullElse(CACHE.resolve("classes").toFile().list(), new String[0]))
                .noneMatch(name -> name.endsWith(".jsa"))) {
            if (System.nanoTime() - begun > TIME_TO_SAVE_CLASSES.toNanos()) {
                throw new IllegalStateException("No classes were saved in " + CACHE);
            }
            Thread.sleep(200);
        }
        System.out.printf(Locale.ROOT, "saving the classes: %.1f s%n", (System.nanoTime() - begun) / 1e9);
    }

    /** The difference between a class of many tests and one of few is what the further ones cost, on both sides. */
    void furtherTests() throws IOException, InterruptedException {
        List<Double> seconds = new ArrayList<>();
        for (int tests : List.of(Workload.TESTS_EACH, Workload.TESTS_EACH + FURTHER_TESTS)) {
            Subject subject = reused("tests-" + tests, 1, tests, false);
            try {
                subject.run();
                for (int run = 0; run < pairs; run++) {
                    subject.measure();
                }
            } finally {
                WarmServers.stop(subject.workload().folder());
            }
            seconds.add(subject.median().seconds());
        }
        results.add(String.format(
                Locale.ROOT,
                "Each further test on a reused WildFly: %.1f ms.",
                1000 * (seconds.get(1) - seconds.get(0)) / FURTHER_TESTS));
    }

    private Subject own(Flavor flavor, String name, String... options) throws IOException {
        return maven.prepare(
                flavor,
                name,
                ADAPTER,
                Map.of("jbossHome", installation().toString()),
                Stream.concat(Stream.of("-Dberth.cache=" + CACHE), Stream.of(options))
                        .toArray(String[]::new));
    }

    private Subject reused(String name, int classes, int testsEach, boolean isShared) throws IOException {
        return maven.prepare(
                new Workload(Maven.folderOf(Flavor.BERTH, name), Flavor.BERTH, classes, testsEach, isShared),
                ADAPTER,
                Map.of(),
                REUSE);
    }

    /** Arquillian writes into its installation, so it gets a copy. */
    static Subject peer(Maven maven, String name) throws IOException {
        Path home = Path.of("target", "wildfly").toAbsolutePath();
        Folders.delete(home);
        Folders.copy(installation(), home, path -> true);
        PortAllocator ports = new PortAllocator();
        int offset = ports.offsetFor(List.of(8080, 8443, 9990));
        return maven.prepare(
                Flavor.ARQUILLIAN,
                name,
                ADAPTER,
                Map.of(
                        "jbossHome",
                        home.toString(),
                        "managementPort",
                        String.valueOf(9990 + offset),
                        "jbossArguments",
                        "-Djboss.socket.binding.port-offset=" + offset));
    }

    static Path installation() {
        Path home = Cache.root().resolve("servers/wildfly-dist-39.0.1.Final");
        if (!Files.exists(home)) {
            try (Berth berth = Berth.open(ADAPTER)) {
                berth.container().start();
            }
        }
        return home;
    }
}
