package dev.berth.conformance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.conformance.internal.fixtures.Fixture;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** What a build tool learns from a run. */
final class Report implements TestExecutionListener {
    /**
     * The end of a test or container.
     *
     * @param status SUCCESSFUL, FAILED, ABORTED or SKIPPED
     * @param reason why it was skipped
     */
    record Result(TestIdentifier node, String status, String reason, Optional<Throwable> thrown) {
        String method() {
            return node.getSource().orElse(null) instanceof MethodSource source ? source.getMethodName() : "";
        }
    }

    private record Published(TestIdentifier node, String key, String value) {}

    private final List<Result> results = new CopyOnWriteArrayList<>();
    private final List<Published> entries = new CopyOnWriteArrayList<>();

    @Override
    public void executionSkipped(TestIdentifier node, String reason) {
        results.add(new Result(node, "SKIPPED", reason, Optional.empty()));
    }

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        results.add(new Result(node, result.getStatus().name(), "", result.getThrowable()));
    }

    @Override
    public void reportingEntryPublished(TestIdentifier node, ReportEntry entry) {
        entry.getKeyValuePairs().forEach((key, value) -> entries.add(new Published(node, key, value)));
    }

    List<Result> results() {
        return results;
    }

    List<Result> tests() {
        return results.stream().filter(result -> result.node().isTest()).toList();
    }

    /** The tests of a method, each as its display name, without the quotes of JUnit 6, and status. */
    List<String> casesOf(String method) {
        return tests().stream()
                .filter(test -> test.method().equals(method))
                .map(test -> test.node().getDisplayName().replace("\"", "") + " " + test.status())
                .toList();
    }

    Result test(String method) {
        return tests().stream()
                .filter(test -> test.method().equals(method))
                .findFirst()
                .orElseThrow(() -> withFailures(method + " has no result"));
    }

    Throwable failureOf(String method) {
        assertThat(test(method).status()).as(method).isEqualTo("FAILED");
        return test(method).thrown().orElseThrow();
    }

    List<Throwable> failures() {
        return results.stream()
                .filter(result -> result.status().equals("FAILED"))
                .flatMap(result -> result.thrown().stream())
                .toList();
    }

    /** What the fixture noted, in the order in which it happened. */
    List<String> events() {
        return entries.stream()
                .filter(entry -> entry.key().equals(Fixture.EVENT))
                .map(Published::value)
                .toList();
    }

    String published(String method, String key) {
        return entries.stream()
                .filter(entry -> entry.key().equals(key)
                        && entry.node().equals(test(method).node()))
                .map(Published::value)
                .collect(joining());
    }

    Report assertPassed(int count) {
        long passed = tests().stream()
                .filter(test -> test.status().equals("SUCCESSFUL"))
                .count();
        if (passed != count || tests().size() != count || !failures().isEmpty()) {
            throw withFailures("Expected " + count + " passed tests and no failure, but " + passed + " of "
                    + tests().size() + " passed");
        }
        return this;
    }

    void assertPassed(String... methods) {
        for (String method : methods) {
            if (!test(method).status().equals("SUCCESSFUL")) {
                throw new AssertionError(
                        method + " did not pass: " + test(method).thrown(),
                        test(method).thrown().orElse(null));
            }
        }
    }

    private AssertionError withFailures(String message) {
        AssertionError error = new AssertionError(message + ": " + failures());
        failures().forEach(error::addSuppressed);
        return error;
    }
}
