package dev.berth.conformance;

import static java.util.stream.Collectors.joining;

import dev.berth.conformance.internal.fixtures.Scripted;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.platform.launcher.TestIdentifier;

/**
 * All that one run of a generated class has shown.
 *
 * @param tree each node's id, names and end, in the order of ending
 * @param steps the steps that were taken, in order, with those of dynamic tests last
 */
record Observation(List<String> tree, List<String> steps) {

    static Observation of(Report report, String printed) {
        return new Observation(
                report.results().stream().map(Observation::describe).toList(),
                printed.lines()
                        .filter(line -> line.startsWith(Scripted.STEP))
                        .sorted(Comparator.comparing(line -> line.startsWith(Scripted.STEP + ClassGenerator.DYNAMIC)))
                        .toList());
    }

    private static String describe(Report.Result result) {
        TestIdentifier node = result.node();
        return String.join(
                " | ",
                node.getUniqueId(),
                node.getParentId().orElse(""),
                node.getDisplayName(),
                node.getLegacyReportingName(),
                node.getType().name(),
                node.getSource().map(Object::toString).orElse(""),
                result.status(),
                result.reason(),
                result.thrown().map(Observation::describe).orElse(""));
    }

    /** Berth's advice beside a failure is no difference. */
    private static String describe(Throwable thrown) {
        return thrown
                + Stream.concat(Stream.ofNullable(thrown.getCause()), Stream.of(thrown.getSuppressed()))
                        .filter(related -> !related.getClass().getSimpleName().equals("Advice"))
                        .map(related -> " [" + describe(related) + "]")
                        .collect(joining());
    }
}
