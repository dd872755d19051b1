package dev.berth.console.internal.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.berth.console.internal.discovery.TestName;
import dev.berth.console.internal.report.Event;
import dev.berth.console.internal.report.Problem;
import dev.berth.console.internal.report.Status;
import dev.berth.runtime.internal.shared.output.Transcript;
import dev.berth.runtime.internal.shared.wire.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Turns what JUnit reports, for any engine, into events. */
final class Recorder implements TestExecutionListener {
    private record Begun(long nanos, Transcript transcript) {}

    private static final Pattern CASE = Pattern.compile(":#(\\d+)]");

    private final TestPlan plan;
    private final TestTransactionScope scope;
    private final Consumer<Event> events;
    private final Map<TestIdentifier, Begun> begun = new ConcurrentHashMap<>();
    private long total;
    private @Nullable TestIdentifier surrounded;

    Recorder(TestPlan plan, TestTransactionScope scope, Consumer<Event> events) {
        this.plan = plan;
        this.scope = scope;
        this.events = events;
        this.total = plan.countTestIdentifiers(TestIdentifier::isTest);
    }

    @Override
    public void dynamicTestRegistered(TestIdentifier node) {
        total += node.isTest() ? 1 : 0;
    }

    @Override
    public void executionStarted(TestIdentifier node) {
        begun.put(node, new Begun(System.nanoTime(), Transcript.begin()));
        if (node.isTest()) {
            events.accept(new Event.Started(testOf(node).className() + "." + nameOf(node), total));
        }
        // Dynamic tests share their factory's instance and set-up, and so its transaction.
        if (surrounded == null
                && (node.isTest()
                        || node.getUniqueIdObject().getLastSegment().getType().equals("test-factory"))) {
            surrounded = node;
            scope.enter();
        }
    }

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
        Status status = switch (result.getStatus()) {
            case SUCCESSFUL -> Status.PASSED;
            case ABORTED -> Status.SKIPPED;
            case FAILED -> result.getThrowable().orElse(null) instanceof AssertionError ? Status.FAILED : Status.ERROR;
        };
        Optional<Throwable> thrown = result.getThrowable();
        if (node.equals(surrounded)) {
            surrounded = null;
            thrown.ifPresent(failure -> scope.advice().ifPresent(failure::addSuppressed));
            Optional<Throwable> late = scope.leave(status == Status.PASSED);
            if (late.isPresent()) {
                thrown.ifPresent(late.get()::addSuppressed);
                thrown = late;
                status = Status.ERROR;
            }
        }
        Begun start = requireNonNull(begun.remove(node));
        start.transcript().close();
        if (node.isTest() || status != Status.PASSED) {
            tell(
                    node,
                    status,
                    (System.nanoTime() - start.nanos()) / 1_000_000,
                    thrown.map(Problem::of).orElse(Problem.NONE),
                    start.transcript().notes().stream()
                            .map(note -> note instanceof Note.Printed printed ? printed.text() : "")
                            .collect(joining()));
        }
    }

    @Override
    public void executionSkipped(TestIdentifier node, String reason) {
        if (surrounded == null) {
            scope.skip();
        }
        Stream.concat(Stream.of(node), plan.getDescendants(node).stream())
                .filter(each -> plan.getChildren(each).isEmpty())
                .forEach(leaf -> tell(leaf, Status.SKIPPED, 0, Problem.because(requireNonNullElse(reason, "")), ""));
    }

    @Override
    public void reportingEntryPublished(TestIdentifier node, ReportEntry entry) {
        Transcript.current()
                .ifPresent(transcript -> entry.getKeyValuePairs()
                        .forEach((key, value) -> transcript.add(new Note.Printed(false, key + " = " + value + "\n"))));
    }

    private void tell(TestIdentifier node, Status status, long millis, Problem problem, String output) {
        TestName test = testOf(node);
        events.accept(new Event.Result(
                test.className().isEmpty() ? Results.RUN : test,
                nameOf(node),
                node.getDisplayName(),
                status,
                millis,
                problem,
                output));
    }

    private TestName testOf(TestIdentifier node) {
        List<Optional<TestSource>> sources = new ArrayList<>();
        for (Optional<TestIdentifier> each = Optional.of(node); each.isPresent(); each = plan.getParent(each.get())) {
            sources.add(0, each.get().getSource());
        }
        return TestName.of(sources);
    }

    private String nameOf(TestIdentifier node) {
        String method = testOf(node).method();
        if (node.isTest() && (method.isEmpty() || node.getUniqueId().startsWith("[engine:junit-vintage]"))) {
            return node.getLegacyReportingName();
        }
        return method.isEmpty()
                ? Results.WHOLE_CLASS
                : method
                        + CASE.matcher(node.getUniqueId())
                                .results()
                                .map(number -> "[" + number.group(1) + "]")
                                .collect(joining());
    }
}
