package dev.berth.benchmarks;

import dev.berth.support.lifecycle.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One class of tests for a JPA repository, without a server and on a WildFly that starts for it. */
record JpaCase(Maven maven, int pairs, Results results) {
    private static final String UNIT = """
            <persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
              <persistence-unit name="notes">
                <properties><property name="jakarta.persistence.schema-generation.database.action" value="drop-and-create"/></properties>
              </persistence-unit>
            </persistence>""";

    private static final String REPOSITORY = """
            import jakarta.persistence.*;
            @jakarta.enterprise.context.ApplicationScoped @jakarta.transaction.Transactional
            public class Bean0 {
                @Entity(name = "Note") public static class Note { @Id @GeneratedValue Long id; int amount; }
                @PersistenceContext EntityManager entities;
                public int plus(int amount) {
                    Note note = new Note();
                    note.amount = amount;
                    entities.persist(note);
                    return entities.createQuery("select n.amount from Note n where n.id = :id", Integer.class).setParameter("id", note.id).getSingleResult();
                }
            }""";

    void measure() throws IOException, InterruptedException {
        Path emptyCache = WildFlyCases.CACHE.resolveSibling("empty-cache");
        Subject warming = onWildFly("warm-up", WildFlyCases.CACHE);
        Subject later = onWildFly("later", WildFlyCases.CACHE);
        Subject first = onWildFly("first", emptyCache);
        Subject alone = prepare("alone", "hibernate-embedded", Map.of());
        WildFlyCases.firstTwoRuns(warming, warming);
        for (int pair = 0; pair < pairs; pair++) {
            Folders.delete(emptyCache);
            first.measure();
            later.measure();
            alone.measure();
        }
        compare(alone, first, "in its first run");
        compare(alone, later, "with saved classes");
    }

    private void compare(Subject alone, Subject server, String condition) {
        double seconds = alone.median().seconds();
        results.add(String.format(
                Locale.ROOT,
                "One class of JPA tests: %.1f s on hibernate-embedded against %.1f s on a WildFly %s, or %.2f of that.",
                seconds,
                server.median().seconds(),
                condition,
                seconds / server.median().seconds()));
    }

    private Subject onWildFly(String name, Path cache) throws IOException {
        return prepare(
                name,
                WildFlyCases.ADAPTER,
                Map.of("jbossHome", WildFlyCases.installation().toString()),
                "-Dberth.cache=" + cache);
    }

    private Subject prepare(String name, String adapter, Map<String, String> settings, String... options)
            throws IOException {
        Workload workload = new Workload(
                Maven.folderOf(Workload.Flavor.BERTH, "jpa-" + name),
                Workload.Flavor.BERTH,
                1,
                Workload.TESTS_EACH,
                false);
        workload.write(adapter, maven.berthVersion(), settings);
        workload.source("Bean0", REPOSITORY);
        workload.file("src/test/resources/notes.xml", UNIT);
        Path test = workload.folder().resolve("src/test/java/workload/Bean0Test.java");
        Files.writeString(
                test,
                Files.readString(test)
                        .replace(
                                ".addClass(Bean0.class)",
                                ".addClass(Bean0.class).addAsResource(\"notes.xml\", \"META-INF/persistence.xml\")"));
        maven.run(workload.folder(), "test-compile");
        return new Subject(workload, maven, List.of(options), new ArrayList<>());
    }
}
