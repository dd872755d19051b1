package dev.berth.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.berth.core.Berth;
import dev.berth.core.internal.shared.WarmServers;
import dev.berth.spi.internal.shared.Cache;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.PortAllocator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Measures each case on Arquillian and on Berth in turn, and writes the medians to {@code target/results.md}. */
public final class Benchmark {
    private static final int CLASSES = 20;
    private static final int FURTHER_TESTS = 1000;
    private static final String REUSE = "-Dberth.reuse=true";
    private static final String WILDFLY = "wildfly-managed";

    private final Path maven;
    private final String version;
    private final int pairs;
    private final StringBuilder table = new StringBuilder(
            "| Case | Arquillian | Berth | Ratio | Peak MB | Berth's phases |\n|---|---|---|---|---|---|\n");

    private Benchmark(Path mavenHome, String version, int pairs) {
        this.maven = mavenHome.resolve(File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd");
        this.version = version;
        this.pairs = pairs;
    }

    /** Takes Maven's home, Berth's version, the number of pairs, and a pattern for the groups of cases to run. */
    public static void main(String[] arguments) throws Exception {
        Benchmark benchmark = new Benchmark(Path.of(arguments[0]), arguments[1], Integer.parseInt(arguments[2]));
        Predicate<String> wanted = Pattern.compile(arguments[3]).asMatchPredicate();
        if (wanted.test("weld")) {
            benchmark.embedded("Weld embedded", "weld-embedded", Map.of());
        }
        if (wanted.test("tomcat")) {
            benchmark.embedded(
                    "Tomcat embedded with CDI",
                    "tomcat-embedded",
                    Map.of(
                            "tomcatHome",
                            "target/tomcat",
                            "unpackArchive",
                            "true",
                            "bindAddress",
                            PortAllocator.LOOPBACK,
                            "bindHttpPort",
                            freePort()));
        }
        if (wanted.test("glassfish")) {
            benchmark.glassFish();
        }
        if (wanted.test("wildfly")) {
            benchmark.wildFly();
        }
        if (wanted.test("scale")) {
            benchmark.scale();
        }
        if (wanted.test("further")) {
            benchmark.furtherTests();
        }
        if (wanted.test("seeding")) {
            benchmark.table.append(SeedingBenchmark.measure(benchmark.pairs));
        }
        System.out.println(Files.readString(Files.writeString(Path.of("target", "results.md"), benchmark.table)));
    }

    private void embedded(String title, String adapter, Map<String, String> peerSettings)
            throws IOException, InterruptedException {
        compare(peer(adapter, CLASSES, peerSettings), Map.of(title, berth(adapter, adapter, CLASSES, Map.of())));
    }

    private void glassFish() throws IOException, InterruptedException {
        Map<String, String> settings = Map.of("adminPort", freePort());
        try (Berth berth = Berth.open("glassfish-managed")) {
            berth.container()
                    .start(Map.of("adminPort", requireNonNull(settings.get("adminPort")), "maxHeapSize", "2g"));
            Subject own = berth("glassfish-remote", "glassfish-remote", CLASSES, settings);
            own.run();
            compare(peer("glassfish-remote", CLASSES, settings), Map.of("GlassFish remote", own));
        }
    }

    private void wildFly() throws IOException, InterruptedException {
        Subject cold = berth("cold", WILDFLY, CLASSES, Map.of());
        Subject reused = berth("reused", WILDFLY, CLASSES, Map.of(), REUSE);
        Subject shared = berth("shared", WILDFLY, CLASSES, Map.of(), REUSE);
        Subject one = berth("one", WILDFLY, 1, Map.of(), REUSE);
        try {
            // An installation's second run saves its classes.
            for (Subject warming : List.of(cold, cold, reused, shared, one)) {
                warming.run();
            }
            // Arquillian writes into its installation.
            Path home = Path.of("target", "wildfly").toAbsolutePath();
            Folders.delete(home);
            Folders.copy(Cache.root().resolve("servers/wildfly-dist-39.0.1.Final"), home, path -> true);
            int offset = new PortAllocator().offsetFor(List.of(8080, 8443, 9990));
            Map<String, String> settings = Map.of(
                    "jbossHome",
                    home.toString(),
                    "managementPort",
                    String.valueOf(9990 + offset),
                    "jbossArguments",
                    "-Djboss.socket.binding.port-offset=" + offset);
            compare(
                    peer(WILDFLY, CLASSES, settings),
                    new TreeMap<>(Map.of(
                            "WildFly managed, cold",
                            cold,
                            "WildFly managed, reused",
                            reused,
                            "WildFly reused, one shared deployment",
                            shared)));
            compare(peer(WILDFLY, 1, settings), Map.of("WildFly reused, one class", one));
        } finally {
            Stream.of(reused, shared, one)
                    .forEach(subject -> WarmServers.stop(subject.workload().folder()));
        }
    }

    /** Both sizes get the small heap, so that the ratio is of the sizes alone. */
    private void scale() throws IOException, InterruptedException {
        Subject small = berth("small", "tomcat-embedded", CLASSES, Map.of(), "-DargLine=-Xmx256m");
        Subject large = berth("large", "tomcat-embedded", 10 * CLASSES, Map.of(), "-DargLine=-Xmx256m");
        small.measure();
        large.measure();
        table.append(String.format(
                Locale.ROOT,
                "%nTen times the classes on Tomcat, in a heap of 256 MB: %.1f s against %.1f s, or %.1f times as long. Phases: %s.%n",
                large.median().seconds(),
                small.median().seconds(),
                large.median().seconds() / small.median().seconds(),
                large.median().phases()));
    }

    /** The difference between a class of many tests and one of few is what the further ones cost, on both sides. */
    private void furtherTests() throws IOException, InterruptedException {
        List<Subject> sizes = new ArrayList<>();
        try {
            for (int tests : List.of(Workload.TESTS_EACH, Workload.TESTS_EACH + FURTHER_TESTS)) {
                Workload workload = new Workload(Path.of("target", "berth-tests-" + tests), true, 1, tests, false);
                workload.write(WILDFLY, version, Map.of());
                Subject subject = Subject.prepare(workload, maven, REUSE);
                sizes.add(subject);
                subject.run();
                for (int run = 0; run < pairs; run++) {
                    subject.measure();
                }
            }
        } finally {
            sizes.forEach(subject -> WarmServers.stop(subject.workload().folder()));
        }
        table.append(String.format(
                Locale.ROOT,
                "%nEach further test on a reused WildFly: %.1f ms.%n",
                1000 * (sizes.get(1).median().seconds() - sizes.get(0).median().seconds()) / FURTHER_TESTS));
    }

    private void compare(Subject peer, Map<String, Subject> cases) throws IOException, InterruptedException {
        for (int pair = 0; pair < pairs; pair++) {
            peer.measure();
            for (Subject own : cases.values()) {
                own.measure();
            }
        }
        Measurement theirs = peer.median();
        cases.forEach((title, own) -> table.append(String.format(
                Locale.ROOT,
                "| %s | %.1f s | %.1f s | %.1fx | %d against %d | %s |%n",
                title,
                theirs.seconds(),
                own.median().seconds(),
                theirs.seconds() / own.median().seconds(),
                own.median().megabytes(),
                theirs.megabytes(),
                own.median().phases())));
    }

    private Subject peer(String adapter, int classes, Map<String, String> settings) throws IOException {
        Workload workload = new Workload(
                Path.of("target", "arquillian-" + adapter + "-" + classes), false, classes, Workload.TESTS_EACH, false);
        workload.write(adapter, version, settings);
        return Subject.prepare(workload, maven);
    }

    private Subject berth(String name, String adapter, int classes, Map<String, String> settings, String... options)
            throws IOException {
        Workload workload = new Workload(
                Path.of("target", "berth-" + name), true, classes, Workload.TESTS_EACH, name.equals("shared"));
        workload.write(adapter, version, settings);
        return Subject.prepare(workload, maven, options);
    }

    private static String freePort() {
        PortAllocator ports = new PortAllocator();
        try {
            return String.valueOf(ports.free("any"));
        } finally {
            ports.release();
        }
    }
}
