package dev.berth.junit.internal.routing;

import dev.berth.runtime.internal.shared.jupiter.JupiterInternals;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

/**
 * A class, template, case or test as the client reports it.
 *
 * @param descriptor what reports know it as
 * @param model Jupiter's descriptor that tells its code and which of its children were selected
 * @param classes its class, after those that enclose it
 */
public record ClientNode(
        TestDescriptor descriptor,
        TestDescriptor model,
        Optional<ClientNode> parent,
        List<Class<?>> classes,
        EngineExecutionListener listener) {

    public static ClientNode of(ExtensionContext context) {
        TestDescriptor descriptor = JupiterInternals.descriptorOf(context);
        ExtensionContext parent = context.getParent().orElseThrow();
        return parent.getParent().isPresent()
                ? of(parent).child(descriptor, descriptor)
                : new ClientNode(
                        descriptor,
                        descriptor,
                        Optional.empty(),
                        List.of(context.getRequiredTestClass()),
                        JupiterInternals.listenerOf(context));
    }

    /** The test classes that the launcher was asked for. */
    public static Stream<Class<?>> classesInRun(ExtensionContext context) {
        return JupiterInternals.descriptorOf(context.getRoot()).getChildren().stream()
                .flatMap(child ->
                        child.getSource().filter(ClassSource.class::isInstance).map(ClassSource.class::cast).stream())
                .map(ClassSource::getJavaClass);
    }

    public ClientNode child(TestDescriptor reported, TestDescriptor itsModel) {
        List<Class<?>> all = new ArrayList<>(classes);
        if (!JupiterInternals.isCase(reported.getUniqueId())
                && itsModel.getSource().orElse(null) instanceof ClassSource nested) {
            all.add(nested.getJavaClass());
        }
        return new ClientNode(reported, itsModel, Optional.of(this), List.copyOf(all), listener);
    }

    public UniqueId id() {
        return descriptor.getUniqueId();
    }

    public String name() {
        return descriptor.getDisplayName();
    }

    public Class<?> testClass() {
        return classes.get(classes.size() - 1);
    }

    public Optional<Method> method() {
        return model.getSource().orElse(null) instanceof MethodSource source
                ? Optional.of(source.getJavaMethod())
                : Optional.empty();
    }

    public boolean isTemplate() {
        return JupiterInternals.isTemplate(id());
    }

    public boolean isCase() {
        return JupiterInternals.isCase(id());
    }

    /** Whether the container has made and named it, rather than Jupiter on the client. */
    public boolean isNamedByContainer() {
        return descriptor instanceof NamedByContainer;
    }

    /** The selected tests and nested classes of a class. */
    List<ClientNode> members() {
        Collection<? extends TestDescriptor> members = JupiterInternals.isTemplate(model.getUniqueId())
                ? JupiterInternals.membersOfAllCases(model)
                : model.getChildren();
        return members.stream()
                .map(DescriptorWrapper::unwrap)
                .map(member -> child(member, member))
                .toList();
    }

    /** The selected test methods at or below this node. */
    Stream<ClientNode> tests() {
        return method().isPresent() ? Stream.of(this) : members().stream().flatMap(ClientNode::tests);
    }

    /** The ids of those of its cases or dynamic tests that were picked; none if all are to run. */
    public List<UniqueId> picked() {
        int depth = model.getUniqueId().getSegments().size();
        return JupiterInternals.picked(model).stream()
                .map(inModel -> {
                    UniqueId own = id();
                    for (UniqueId.Segment segment :
                            inModel.getSegments().stream().skip(depth).toList()) {
                        own = own.append(segment);
                    }
                    return own;
                })
                .toList();
    }

    public void publish(Map<String, String> entry) {
        listener.reportingEntryPublished(descriptor, ReportEntry.from(entry));
    }
}
