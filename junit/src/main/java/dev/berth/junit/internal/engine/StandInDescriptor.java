package dev.berth.junit.internal.engine;

import dev.berth.junit.internal.routing.ClientNode;
import dev.berth.junit.internal.routing.NamedByContainer;
import dev.berth.runtime.internal.shared.jupiter.Identities;
import dev.berth.runtime.internal.shared.wire.Identity;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.hierarchical.EngineExecutionContext;
import org.junit.platform.engine.support.hierarchical.Node;
import org.objectweb.asm.Type;

/** A case, a member of one or a dynamic test, which only the container has made, under the container's names. */
public final class StandInDescriptor extends AbstractTestDescriptor implements DelegatingNode, NamedByContainer {

    private final Identity identity;
    private final Set<TestTag> tags;
    private final ExecutionMode mode;
    private final ClientNode node;
    private final Node<EngineExecutionContext> life;

    /** @param model Jupiter's descriptor of the code that it runs */
    StandInDescriptor(
            ClientNode parent,
            Identity identity,
            TestDescriptor model,
            ExecutionMode mode,
            Function<ClientNode, Node<EngineExecutionContext>> life) {
        super(
                parent.id().append(identity.segmentType(), identity.segmentValue()),
                identity.displayName(),
                Identities.sourceOf(identity).or(model::getSource).orElse(null));
        this.identity = identity;
        this.tags = model.getTags();
        this.mode = mode;
        setParent(parent.descriptor());
        this.node = parent.child(this, model);
        this.life = life.apply(node);
    }

    ClientNode node() {
        return node;
    }

    @Override
    public Node<EngineExecutionContext> delegate() {
        return life;
    }

    @Override
    public String getLegacyReportingName() {
        return identity.legacyName();
    }

    @Override
    public Type getType() {
        return identity.isContainer() ? Type.CONTAINER : Type.TEST;
    }

    @Override
    public boolean mayRegisterTests() {
        return identity.isContainer();
    }

    @Override
    public Set<TestTag> getTags() {
        return tags;
    }

    @Override
    public ExecutionMode getExecutionMode() {
        return mode;
    }
}
