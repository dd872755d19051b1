package dev.berth.junit.internal.engine;

import dev.berth.junit.internal.routing.ClientNode;
import dev.berth.junit.internal.run.ClassRun;
import dev.berth.junit.internal.session.RemoteScope;
import dev.berth.junit.internal.session.RemoteSession;
import dev.berth.runtime.internal.shared.jupiter.Identities;
import dev.berth.runtime.internal.shared.jupiter.JupiterInternals;
import dev.berth.runtime.internal.shared.wire.Outcome;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.hierarchical.EngineExecutionContext;
import org.junit.platform.engine.support.hierarchical.Node;

/** Reports a class, a template or a case of a class template that runs in the container alone. */
final class ScopeStandIn implements Node<EngineExecutionContext> {

    private final ClassRun run;
    private final ClientNode node;

    ScopeStandIn(ClassRun run, ClientNode node) {
        this.run = run;
        this.node = node;
    }

    /** Two deployments may disagree, so then each skips its own tests. */
    @Override
    public SkipResult shouldBeSkipped(EngineExecutionContext context) {
        List<RemoteSession> sessions = sessions();
        Optional<String> reason =
                sessions.size() == 1 ? sessions.get(0).scope(node).skipReason() : Optional.empty();
        return reason.map(SkipResult::skip).orElseGet(SkipResult::doNotSkip);
    }

    @Override
    public EngineExecutionContext before(EngineExecutionContext context) {
        sessions().forEach(session -> session.open(node));
        return new Enclosure(run, node);
    }

    @Override
    public EngineExecutionContext execute(EngineExecutionContext context, DynamicTestExecutor executor) {
        if (node.isTemplate()) {
            runCases(sessions().get(0).scope(node), executor);
        } else if (node.isCase()) {
            node.descriptor().getChildren().forEach(member -> member.accept(node.listener()::dynamicTestRegistered));
        }
        return context;
    }

    @Override
    public void after(EngineExecutionContext context) {
        run.close(node);
    }

    private List<RemoteSession> sessions() {
        return node.method().isPresent() ? List.of(run.requireSession(node)) : run.sessionsOf(node);
    }

    private void runCases(RemoteScope template, DynamicTestExecutor executor) {
        List<UniqueId> picked = node.picked();
        ExecutionMode mode = node.method().isPresent()
                ? JupiterInternals.asNode(node.descriptor()).getExecutionMode()
                : ExecutionMode.SAME_THREAD;
        for (int number = 1; ; number++) {
            Optional<Outcome> described = template.describeCase(number);
            if (described.isEmpty()) {
                return;
            }
            StandInDescriptor next = standIn(node, described.get(), node.model(), mode);
            UniqueId id = next.getUniqueId();
            if (picked.isEmpty() || picked.stream().anyMatch(each -> each.hasPrefix(id))) {
                if (node.method().isEmpty()) {
                    addMembers(next, described.get(), JupiterInternals.membersOfCase(node.model(), number));
                }
                executor.execute(next);
            }
        }
    }

    /** The container has all members of the case, and the client knows which were selected, and in which order. */
    private void addMembers(StandInDescriptor parent, Outcome described, Collection<? extends TestDescriptor> models) {
        for (TestDescriptor model : models) {
            UniqueId.Segment segment = model.getUniqueId().getLastSegment();
            Outcome own = described.children().stream()
                    .filter(child -> child.identity().segmentValue().equals(segment.getValue()))
                    .findFirst()
                    .orElseGet(() -> Identities.notRun(model));
            StandInDescriptor member = standIn(
                    parent.node(), own, model, JupiterInternals.asNode(model).getExecutionMode());
            parent.addChild(member);
            addMembers(member, own, model.getChildren());
        }
    }

    private StandInDescriptor standIn(ClientNode parent, Outcome described, TestDescriptor model, ExecutionMode mode) {
        return new StandInDescriptor(
                parent, described.identity(), model, mode, child -> NodeRoutes.standIn(run, child));
    }
}
