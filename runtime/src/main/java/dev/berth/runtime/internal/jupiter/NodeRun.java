package dev.berth.runtime.internal.jupiter;

import static java.util.Objects.requireNonNull;

import dev.berth.runtime.internal.wire.Failure;
import dev.berth.runtime.internal.wire.Outcome;
import dev.berth.runtime.internal.wire.Outcome.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.hierarchical.EngineExecutionContext;
import org.junit.platform.engine.support.hierarchical.Node;
import org.junit.platform.engine.support.hierarchical.ThrowableCollector;

/** The life of one {@link Node}, cut into three parts so that other requests can come between them. */
final class NodeRun {

    private final TestDescriptor descriptor;
    private final Node<EngineExecutionContext> node;
    private final ThrowableCollector.Factory collectors;
    private final ThrowableCollector collector;
    private @Nullable EngineExecutionContext context;
    private Node.SkipResult skip = Node.SkipResult.doNotSkip();
    private boolean entered;

    @SuppressWarnings("unchecked") // All nodes of one engine share its type of context.
    private NodeRun(TestDescriptor descriptor, ThrowableCollector.Factory collectors) {
        this.descriptor = descriptor;
        this.node = (Node<EngineExecutionContext>) descriptor;
        this.collectors = collectors;
        this.collector = collectors.create();
    }

    static NodeRun beginRoot(
            TestDescriptor root, EngineExecutionContext context, ThrowableCollector.Factory collectors) {
        NodeRun run = new NodeRun(root, collectors);
        run.begin(context);
        return run;
    }

    NodeRun beginChild(TestDescriptor child) {
        return beginRoot(child, requireNonNull(context), collectors);
    }

    TestDescriptor descriptor() {
        return descriptor;
    }

    /** Whether the node was neither skipped nor has failed so far. */
    boolean isSound() {
        return entered && collector.isEmpty();
    }

    private void begin(EngineExecutionContext parent) {
        collector.execute(() -> context = node.prepare(parent));
        if (collector.isEmpty()) {
            collector.execute(() -> skip = node.shouldBeSkipped(context));
        }
        if (collector.isEmpty() && !skip.isSkipped()) {
            entered = true;
            collector.execute(() -> context = node.before(context));
        }
    }

    void execute(DynamicChildren children) {
        if (isSound()) {
            collector.execute(() -> {
                try {
                    node.execute(context, children);
                } catch (TemplateCases.Abandoned expected) {
                    // The client has had all the cases that it wants.
                }
            });
        }
    }

    Outcome end(List<Outcome> children) {
        if (entered) {
            collector.execute(() -> node.after(context));
        }
        if (context != null) {
            collector.execute(() -> node.cleanUp(context));
        }
        // An interrupt that a test left behind must not reach the server's own I/O.
        Thread.interrupted();
        if (collector.isEmpty() && skip.isSkipped()) {
            node.nodeSkipped(context, descriptor, skip);
            return outcome(Status.SKIPPED, null, children);
        }
        TestExecutionResult result = collector.toTestExecutionResult();
        node.nodeFinished(context, descriptor, result);
        Status status = switch (result.getStatus()) {
            case SUCCESSFUL -> Status.PASSED;
            case ABORTED -> Status.ABORTED;
            case FAILED -> Status.FAILED;
        };
        return outcome(status, result.getThrowable().map(Failure::of).orElse(null), children);
    }

    private Outcome outcome(Status status, @Nullable Failure failure, List<Outcome> children) {
        return new Outcome(
                status,
                descriptor.getDisplayName(),
                descriptor.isContainer(),
                skip.getReason().orElse(""),
                failure,
                List.of(),
                children);
    }
}
