package dev.berth.junit.internal.engine;

import dev.berth.junit.internal.routing.DescriptorWrapper;
import dev.berth.runtime.internal.shared.jupiter.CurrentNode;
import dev.berth.runtime.internal.shared.jupiter.JupiterInternals;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.hierarchical.EngineExecutionContext;
import org.junit.platform.engine.support.hierarchical.ExclusiveResource;
import org.junit.platform.engine.support.hierarchical.Node;
import org.objectweb.asm.Type;

/**
 * Takes the place of one of Jupiter's nodes in the tree. When its turn comes, it either lets Jupiter run that node on
 * the client or stands in for it while the container does.
 *
 * <p>An extension cannot keep Jupiter from reading argument sources, making instances and calling other extensions.
 */
public final class RoutedDescriptor implements TestDescriptor, DescriptorWrapper, DelegatingNode {

    private final TestDescriptor original;
    private final CurrentNode current = new CurrentNode();
    private @Nullable TestDescriptor parent;
    private volatile Node<EngineExecutionContext> route;

    RoutedDescriptor(TestDescriptor original, TestDescriptor parent) {
        this.original = original;
        this.parent = parent;
        this.route = JupiterInternals.asNode(original);
    }

    /** Replaces some children of one of Jupiter's nodes, and keeps their order. */
    static void replaceChildren(TestDescriptor parent, Predicate<TestDescriptor> which) {
        for (TestDescriptor child : List.copyOf(parent.getChildren())) {
            boolean isReplaced = !(child instanceof RoutedDescriptor) && which.test(child);
            parent.removeChild(child);
            // Jupiter's node looks to its parent for tags and the mode of execution.
            child.setParent(parent);
            parent.addChild(isReplaced ? new RoutedDescriptor(child, parent) : child);
        }
    }

    @Override
    public TestDescriptor original() {
        return original;
    }

    @Override
    public Node<EngineExecutionContext> delegate() {
        return route;
    }

    @Override
    public EngineExecutionContext prepare(EngineExecutionContext parentContext) throws Exception {
        route = NodeRoutes.choose(this, parentContext);
        return current.during(parentContext, () -> route.prepare(parentContext));
    }

    @Override
    public EngineExecutionContext before(EngineExecutionContext context) throws Exception {
        return current.during(context, () -> route.before(context));
    }

    @Override
    public EngineExecutionContext execute(EngineExecutionContext context, DynamicTestExecutor executor)
            throws Exception {
        return current.during(context, () -> route.execute(context, executor));
    }

    @Override
    public void after(EngineExecutionContext context) throws Exception {
        current.during(context, () -> {
            route.after(context);
            return context;
        });
    }

    @Override
    public Set<ExclusiveResource> getExclusiveResources() {
        return JupiterInternals.asNode(original).getExclusiveResources();
    }

    @Override
    public ExecutionMode getExecutionMode() {
        return JupiterInternals.asNode(original).getExecutionMode();
    }

    /** Filters and pruning work on Jupiter's own nodes, and this one follows. */
    @Override
    public void accept(Visitor visitor) {
        original.accept(visitor);
        if (original.getParent().isEmpty() && parent != null) {
            parent.removeChild(this);
        }
    }

    @Override
    public Set<? extends TestDescriptor> getChildren() {
        Set<TestDescriptor> children = new LinkedHashSet<>();
        original.getChildren().forEach(child -> children.add(new RoutedDescriptor(child, this)));
        return children;
    }

    @Override
    public void addChild(TestDescriptor child) {
        original.addChild(child);
    }

    @Override
    public void removeChild(TestDescriptor child) {
        original.removeChild(DescriptorWrapper.unwrap(child));
    }

    @Override
    public void removeFromHierarchy() {
        original.removeFromHierarchy();
        getParent().ifPresent(holder -> holder.removeChild(this));
    }

    @Override
    public Optional<? extends TestDescriptor> findByUniqueId(UniqueId id) {
        return original.findByUniqueId(id);
    }

    @Override
    public Optional<TestDescriptor> getParent() {
        return Optional.ofNullable(parent);
    }

    @Override
    public void setParent(@Nullable TestDescriptor newParent) {
        parent = newParent;
    }

    @Override
    public UniqueId getUniqueId() {
        return original.getUniqueId();
    }

    @Override
    public String getDisplayName() {
        return original.getDisplayName();
    }

    @Override
    public String getLegacyReportingName() {
        return original.getLegacyReportingName();
    }

    @Override
    public Set<TestTag> getTags() {
        return original.getTags();
    }

    @Override
    public Optional<TestSource> getSource() {
        return original.getSource();
    }

    @Override
    public Type getType() {
        return original.getType();
    }

    @Override
    public boolean mayRegisterTests() {
        return original.mayRegisterTests();
    }

    /** The engine may have noted locks and modes under the original. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TestDescriptor descriptor && getUniqueId().equals(descriptor.getUniqueId());
    }

    @Override
    public int hashCode() {
        return getUniqueId().hashCode();
    }

    @Override
    public String toString() {
        return original.toString();
    }
}
