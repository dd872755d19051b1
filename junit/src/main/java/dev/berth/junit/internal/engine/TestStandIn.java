package dev.berth.junit.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.berth.junit.internal.routing.ClientNode;
import dev.berth.junit.internal.run.ClassRun;
import dev.berth.junit.internal.session.OutcomeReplayer;
import dev.berth.junit.internal.session.RemoteStep;
import dev.berth.runtime.internal.shared.wire.Outcome;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.platform.engine.support.hierarchical.EngineExecutionContext;
import org.junit.platform.engine.support.hierarchical.Node;

/** Reports a test or test factory that runs in the container alone. None of the user's code runs here. */
final class TestStandIn implements Node<EngineExecutionContext> {

    private final ClassRun run;
    private final ClientNode node;
    private @Nullable RemoteStep step;

    TestStandIn(ClassRun run, ClientNode node) {
        this.run = run;
        this.node = node;
    }

    @Override
    public SkipResult shouldBeSkipped(EngineExecutionContext context) {
        step = run.requireSession(node).test(node);
        return step.skipReason().map(SkipResult::skip).orElseGet(SkipResult::doNotSkip);
    }

    @Override
    public EngineExecutionContext execute(EngineExecutionContext context, DynamicTestExecutor executor)
            throws Exception {
        RemoteStep started = requireNonNull(step);
        run.record(node, Optional.of(started.replay().container()));
        return new Finished(node, started.outcome(), started.replay()).execute(context, executor);
    }

    /** A node that has run, with the dynamic tests that it made. Its own failure comes after theirs, as it did there. */
    private record Finished(ClientNode node, Outcome outcome, OutcomeReplayer replay)
            implements Node<EngineExecutionContext> {

        @Override
        public SkipResult shouldBeSkipped(EngineExecutionContext context) {
            return outcome.status() == Outcome.Status.SKIPPED
                    ? SkipResult.skip(outcome.reason())
                    : SkipResult.doNotSkip();
        }

        @Override
        public EngineExecutionContext execute(EngineExecutionContext context, DynamicTestExecutor executor) {
            replay.afterNotes(outcome);
            for (Outcome child : outcome.children()) {
                if (child.status() != Outcome.Status.NOT_RUN) {
                    executor.execute(new StandInDescriptor(
                            node,
                            child.identity(),
                            node.model(),
                            ExecutionMode.SAME_THREAD,
                            dynamic -> new Finished(dynamic, child, replay.of(dynamic))));
                }
            }
            replay.finish(outcome);
            return context;
        }
    }
}
