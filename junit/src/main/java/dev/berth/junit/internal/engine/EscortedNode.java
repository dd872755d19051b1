package dev.berth.junit.internal.engine;

import dev.berth.core.internal.shared.util.Cleanups;
import dev.berth.junit.internal.routing.ClientNode;
import dev.berth.junit.internal.run.ClassRun;
import dev.berth.junit.internal.session.ClientFailures;
import dev.berth.runtime.internal.shared.inject.Injection;
import dev.berth.runtime.internal.shared.jupiter.JupiterInternals;
import java.util.concurrent.Future;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.hierarchical.EngineExecutionContext;
import org.junit.platform.engine.support.hierarchical.Node;

/**
 * A node that Jupiter runs on the client, because some of its code belongs there. {@link ClientSide} sends on what
 * belongs in the container.
 */
final class EscortedNode implements DelegatingNode {

    private final ClassRun run;
    private final ClientNode node;

    EscortedNode(ClassRun run, ClientNode node) {
        this.run = run;
        this.node = node;
    }

    @Override
    public Node<EngineExecutionContext> delegate() {
        return JupiterInternals.asNode(node.model());
    }

    @Override
    public EngineExecutionContext execute(EngineExecutionContext context, DynamicTestExecutor executor)
            throws Exception {
        if (!node.isTemplate()) {
            return delegate().execute(context, executor);
        }
        EngineExecutionContext result = delegate().execute(context, new CaseRouter(executor));
        // Even a template that has no case here may have some there.
        run.sessionsOf(node).forEach(session -> session.open(node));
        return result;
    }

    @Override
    public void after(EngineExecutionContext context) throws Exception {
        try (Cleanups steps = new Cleanups()) {
            steps.add(() -> run.close(node));
            delegate().after(context);
        }
    }

    @Override
    public void nodeSkipped(EngineExecutionContext context, TestDescriptor descriptor, SkipResult result) {
        delegate().nodeSkipped(context, node.model(), result);
    }

    @Override
    public void nodeFinished(EngineExecutionContext context, TestDescriptor descriptor, TestExecutionResult result) {
        result.getThrowable().ifPresent(thrown -> {
            if (!run.router().deploymentsWithTests(node).isEmpty()) {
                ClientFailures.label(thrown);
            } else if (node.classes().stream().anyMatch(Injection::isNeededBy)) {
                ClientFailures.labelIfUninjected(thrown);
            }
        });
        delegate().nodeFinished(context, node.model(), result);
    }

    /** Routes the cases that Jupiter makes, so that they too are counted and labelled. */
    private final class CaseRouter implements DynamicTestExecutor {

        private final DynamicTestExecutor executor;

        CaseRouter(DynamicTestExecutor executor) {
            this.executor = executor;
        }

        @Override
        public void execute(TestDescriptor child) {
            executor.execute(new RoutedDescriptor(child, node.descriptor()));
        }

        @Override
        public Future<?> execute(TestDescriptor child, EngineExecutionListener listener) {
            return executor.execute(new RoutedDescriptor(child, node.descriptor()), listener);
        }

        @Override
        public void awaitFinished() throws InterruptedException {
            executor.awaitFinished();
        }
    }
}
