package dev.berth.benchmarks;

import dev.berth.benchmarks.Workload.Flavor;
import dev.berth.core.Berth;
import dev.berth.support.lifecycle.PortAllocator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Measures each case on Arquillian and on Berth in turn, and writes the medians to {@code target/results.md}. */
public final class Benchmark {
    private static final String TOMCAT = "tomcat-embedded";
    private static final String GLASSFISH = "glassfish-remote";

    private interface Cases {
        void measure() throws Exception;
    }

    private final Maven maven;
    private final int pairs;
    private final Results results = new Results();

    private Benchmark(Maven maven, int pairs) {
        this.maven = maven;
        this.pairs = pairs;
    }

    /**
     * Takes Maven's home, Berth's version, the number of pairs, a pattern for the groups of cases to run, and the home
     * of JDK 25 or {@code none}.
     */
    public static void main(String[] arguments) throws Exception {
        Maven maven = new Maven(Path.of(arguments[0]), Path.of(System.getProperty("java.home")), arguments[1]);
        Benchmark benchmark = new Benchmark(maven, Integer.parseInt(arguments[2]));
        Path file = Path.of("target", "results.md");
        for (Map.Entry<String, Cases> group : benchmark.groups(arguments[4]).entrySet()) {
            if (group.getKey().matches(arguments[3])) {
                group.getValue().measure();
            }
            benchmark.results.write(file);
        }
        System.out.println(Files.readString(file));
    }

    private Map<String, Cases> groups(String newerJdk) {
        WildFlyCases wildFly = new WildFlyCases(maven, pairs, results);
        WatchCases watch = new WatchCases(maven, pairs, results);
        Map<String, Cases> groups = new LinkedHashMap<>();
        groups.put("weld", () -> compare("Weld embedded", "weld-embedded", Map.of(), Map.of(), false));
        groups.put("tomcat", this::tomcat);
        groups.put("glassfish", this::glassFish);
        groups.put("wildfly", wildFly::suite);
        groups.put("tomcat-managed", new InstalledServerCases(maven, pairs, results)::tomcat);
        groups.put("liberty", new InstalledServerCases(maven, pairs, results)::liberty);
        groups.put("jpa", new JpaCase(maven, pairs, results)::measure);
        groups.put("watch", watch::editToResult);
        groups.put("further", wildFly::furtherTests);
        groups.put("jdk25", () -> {
            if (newerJdk.equals("none")) {
                results.add("The case with JDK 25 was not run. Name that JDK's folder with -Djdk25.");
            } else {
                new WildFlyCases(new Maven(maven.home(), Path.of(newerJdk), maven.berthVersion()), pairs, results)
                        .laterRuns("JDK 25");
            }
        });
        groups.put("scale", this::scale);
        groups.put("seeding", () -> results.add(SeedingBenchmark.measure(pairs).strip()));
        groups.put("memory", watch::memory);
        return groups;
    }

    private void tomcat() throws IOException, InterruptedException {
        Map<String, String> peerSettings = Map.of(
                "tomcatHome",
                "target/tomcat",
                "unpackArchive",
                "true",
                "bindAddress",
                PortAllocator.LOOPBACK,
                "bindHttpPort",
                freePort());
        compare("Tomcat embedded with CDI", TOMCAT, peerSettings, Map.of(), true);
    }

    private void glassFish() throws IOException, InterruptedException {
        String port = freePort();
        Map<String, String> settings = Map.of("adminPort", port);
        try (Berth berth = Berth.open("glassfish-managed")) {
            berth.container().start(Map.of("adminPort", port, "maxHeapSize", "2g"));
            maven.prepare(Flavor.BERTH, "warm-up", GLASSFISH, settings).run();
            compare("GlassFish remote", GLASSFISH, settings, settings, true);
        }
    }

    private void compare(
            String title,
            String adapter,
            Map<String, String> peerSettings,
            Map<String, String> settings,
            boolean withBridge)
            throws IOException, InterruptedException {
        Subject peer = maven.prepare(Flavor.ARQUILLIAN, adapter, adapter, peerSettings);
        Map<String, Subject> cases =
                new TreeMap<>(Map.of(title, maven.prepare(Flavor.BERTH, adapter, adapter, settings)));
        if (withBridge) {
            cases.put(title + ", bridge", maven.prepare(Flavor.BRIDGE, adapter, adapter, settings));
        }
        for (int pair = 0; pair < pairs; pair++) {
            peer.measure();
            for (Subject own : cases.values()) {
                own.measure();
            }
        }
        cases.forEach((name, own) -> results.compare(name, peer, own));
    }

    /** Both sizes get the small heap, so that the ratio is of the sizes alone. */
    private void scale() throws IOException, InterruptedException {
        List<Measurement> sizes = new ArrayList<>();
        for (int classes : List.of(Workload.CLASSES, 10 * Workload.CLASSES)) {
            Workload workload = new Workload(
                    Maven.folderOf(Flavor.BERTH, "classes-" + classes),
                    Flavor.BERTH,
                    classes,
                    Workload.TESTS_EACH,
                    false);
            sizes.add(maven.prepare(workload, TOMCAT, Map.of(), "-DargLine=-Xmx256m")
                    .run());
        }
        results.add(String.format(
                Locale.ROOT,
                "Ten times the classes on Tomcat, in a heap of 256 MB: %.1f s against %.1f s, or %.1f times as long.",
                sizes.get(1).seconds(),
                sizes.get(0).seconds(),
                sizes.get(1).seconds() / sizes.get(0).seconds()));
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
