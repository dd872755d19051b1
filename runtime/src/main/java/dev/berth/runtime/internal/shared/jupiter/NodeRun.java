package dev.berth.runtime.internal.shared.jupiter;

import dev.berth.runtime.internal.shared.wire.Failure;
import dev.berth.runtime.internal.shared.wire.Outcome;
import dev.berth.runtime.internal.shared.wire.Outcome.Status;
import java.util.List;
import java.util.function.Consumer;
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
    private final CurrentNode current = new CurrentNode();
    private EngineExecutionContext context;
    private Node.SkipResult skip = Node.SkipResult.doNotSkip();
    private boolean prepared;
    private boolean entered;

    NodeRun(TestDescriptor descriptor, EngineExecutionContext parent, ThrowableCollector.Factory collectors) {
        this.descriptor = descriptor;
        this.node = JupiterInternals.asNode(descriptor);
        this.context = parent;
        this.collectors = collectors;
        this.collector = collectors.create();
    }

    NodeRun child(TestDescriptor child) {
        return new NodeRun(child, context, collectors);
    }

    TestDescriptor descriptor() {
        return descriptor;
    }

    EngineExecutionContext context() {
        return context;
    }

    /** Whether the node was neither skipped nor has failed so far. */
    boolean isSound() {
        return entered && collector.isEmpty();
    }

    /** Prepares the node, asks its conditions and, if they let it start, runs what comes before its children. */
    NodeRun begin(Consumer<Outcome> verdict) {
        step(() -> {
            context = node.prepare(context);
            prepared = true;
        });
        if (collector.isEmpty()) {
            step(() -> skip = node.shouldBeSkipped(context));
        }
        if (collector.isEmpty() && !skip.isSkipped()) {
            verdict.accept(Outcome.passed());
            entered = true;
            step(() -> context = node.before(context));
        }
        return this;
    }

    void execute(DynamicChildren children) {
        if (isSound()) {
            step(() -> {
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
            step(() -> node.after(context));
        }
        if (prepared) {
            step(() -> node.cleanUp(context));
        }
        current.closeResources(collector);
        // An interrupt that a test left behind must not reach the server's own I/O.
        Thread.interrupted();
        if (collector.isEmpty() && skip.isSkipped()) {
            node.nodeSkipped(context, descriptor, skip);
            return outcome(Status.SKIPPED, null, children);
        }
        TestExecutionResult result = collector.toTestExecutionResult();
        if (prepared) {
            node.nodeFinished(context, descriptor, result);
        }
        Status status = switch (result.getStatus()) {
            case SUCCESSFUL -> Status.PASSED;
            case ABORTED -> Status.ABORTED;
            case FAILED -> Status.FAILED;
        };
        return outcome(status, result.getThrowable().map(Failure::of).orElse(null), children);
    }

    private interface Step {
        void take() throws Exception;
    }

    private void step(Step step) {
        collector.execute(() -> current.during(context, () -> {
            step.take();
            return step;
        }));
    }

    private Outcome outcome(Status status, @Nullable Failure failure, List<Outcome> children) {
        return new Outcome(
                status, Identities.of(descriptor), skip.getReason().orElse(""), failure, List.of(), children);
    }
}
