package dev.berth.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rule that a class does in the container what it does in plain Jupiter, tried on generated classes. */
abstract class DifferentialRules {

    private static final int CLASSES = Integer.getInteger("berth.conformance.classes", 50);
    private static final long FIRST_SEED = Long.getLong("berth.conformance.seed", 0);
    private static final int BATCH = 200;

    private final Subject subject;

    DifferentialRules(Subject subject) {
        this.subject = subject;
    }

    @Test
    void rule47GeneratedClassesEndAsInPlainJupiter(@TempDir Path folder) throws IOException, ClassNotFoundException {
        SoftAssertions differences = new SoftAssertions();
        int steps = 0;
        for (int done = 0; done < CLASSES; done += BATCH) {
            List<Long> seeds = LongStream.range(done, Math.min(done + BATCH, CLASSES))
                    .mapToObj(index -> FIRST_SEED + index)
                    .toList();
            try (GeneratedClasses plain = new GeneratedClasses(folder.resolve("plain" + done), seeds, false);
                    GeneratedClasses berth = new GeneratedClasses(folder.resolve("berth" + done), seeds, true)) {
                for (long seed : seeds) {
                    Observation expected = plain.observe(seed, subject.fixtures());
                    Observation actual = berth.observe(seed, subject.fixtures());
                    steps += expected.steps().size();
                    differences.check(() -> compare(seed, actual, expected));
                }
            }
        }

        differences.assertAll();
        assertThat(steps).as("steps that were compared").isGreaterThanOrEqualTo(CLASSES);
    }

    private static void compare(long seed, Observation actual, Observation expected) {
        if (!actual.equals(expected)) {
            throw new AssertionError("Seed " + seed + " differs from plain Jupiter. Run it alone with"
                    + " -Dberth.conformance.classes=1 -Dberth.conformance.seed=" + seed
                    + firstDifference(actual.tree(), expected.tree())
                    + firstDifference(actual.steps(), expected.steps())
                    + "\n" + ClassGenerator.source(seed, true));
        }
    }

    private static String firstDifference(List<String> actual, List<String> expected) {
        int at = Arrays.mismatch(actual.toArray(), expected.toArray());
        return at < 0 ? "" : "\n  plain: " + lineOf(expected, at) + "\n  Berth: " + lineOf(actual, at);
    }

    private static String lineOf(List<String> lines, int at) {
        return at < lines.size() ? lines.get(at) : "nothing more";
    }
}
