package dev.berth.runtime.internal.shared.jupiter;

import static dev.berth.runtime.internal.shared.jupiter.ReflectiveAccess.call;
import static dev.berth.runtime.internal.shared.jupiter.ReflectiveAccess.read;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.hierarchical.EngineExecutionContext;
import org.junit.platform.engine.support.hierarchical.Node;
import org.junit.platform.engine.support.hierarchical.ThrowableCollector;
import org.junit.platform.engine.support.store.NamespacedHierarchicalStore;

/**
 * Everything that Berth needs of JUnit beyond its public API, in one place. The conformance tests run all of it on
 * JUnit 5.10, 5.13 and 6.
 */
public final class JupiterInternals {
    private JupiterInternals() {}

    /** Returns a message for the user if this release of JUnit lacks something that Berth reaches by name. */
    public static Optional<String> shortcomings(ClassLoader junit) {
        return Optional.of(JUnitMember.missingFrom(junit))
                .filter(missing -> !missing.isEmpty())
                .map(missing -> ReflectiveAccess.lacking(String.join(", ", missing)));
    }

    /** The node of a context, whose children are the tests that were really selected. */
    public static TestDescriptor descriptorOf(ExtensionContext context) {
        return (TestDescriptor) JUnitMember.TEST_DESCRIPTOR.of(context);
    }

    @SuppressWarnings("unchecked") // All nodes of one engine share its type of context.
    public static Node<EngineExecutionContext> asNode(TestDescriptor descriptor) {
        return (Node<EngineExecutionContext>) descriptor;
    }

    public static ExtensionContext extensionContextOf(EngineExecutionContext context) {
        return (ExtensionContext) JUnitMember.EXTENSION_CONTEXT.of(context);
    }

    public static EngineExecutionListener listenerOf(ExtensionContext context) {
        return (EngineExecutionListener) JUnitMember.LISTENER.of(context);
    }

    /** A context can be asked for one parameter, but not for the names of all. */
    public static Set<String> configurationKeys(ExtensionContext context) {
        Object uncached = JUnitMember.UNCACHED_CONFIGURATION.of(JUnitMember.CONFIGURATION.of(context));
        return ((ConfigurationParameters) JUnitMember.PARAMETERS.of(uncached)).keySet();
    }

    /** Jupiter refuses a parameter that two resolvers claim, so a resolver of last resort must ask the others. */
    public static List<ParameterResolver> parameterResolvers(ExtensionContext context) {
        Object source = ReflectionSupport.findMethod(context.getClass(), "getExtensions", Class.class)
                        .isPresent()
                ? context
                : CurrentNode.get()
                        .flatMap(CurrentNode::context)
                        .map(current -> JUnitMember.REGISTRY.of(current))
                        .orElseGet(() -> JUnitMember.INVOKER_REGISTRY.of(context.getExecutableInvoker()));
        List<?> resolvers = (List<?>) JUnitMember.EXTENSIONS.of(source, ParameterResolver.class);
        return resolvers.stream().map(ParameterResolver.class::cast).toList();
    }

    /** Whether a node is a method or class that stands for several cases. */
    public static boolean isTemplate(UniqueId id) {
        return id.getLastSegment().getType().endsWith("-template");
    }

    /** Whether a node is one case of a template. */
    public static boolean isCase(UniqueId id) {
        return id.getLastSegment().getType().endsWith("-template-invocation");
    }

    public static boolean isFactory(UniqueId id) {
        return id.getLastSegment().getType().equals("test-factory");
    }

    /** The number of a case, counted from 1. */
    public static int numberOf(UniqueId id) {
        return Integer.parseInt(id.getLastSegment().getValue().substring(1));
    }

    /** The ids of those cases of a template, or dynamic tests of a factory, that were picked; none if all are to run. */
    public static List<UniqueId> picked(TestDescriptor parent) {
        Object filter = JUnitMember.DYNAMIC_FILTER.of(parent);
        List<UniqueId> picked = new ArrayList<>();
        ((Set<?>) JUnitMember.ALLOWED_IDS.of(filter)).forEach(id -> picked.add((UniqueId) id));
        String type = parent.getUniqueId().getLastSegment().getType();
        List<String> childTypes = isFactory(parent.getUniqueId())
                ? List.of("dynamic-test", "dynamic-container")
                : List.of(type.replace("nested-", "") + "-invocation");
        for (Object index : (Set<?>) JUnitMember.ALLOWED_INDICES.of(filter)) {
            childTypes.forEach(each -> picked.add(parent.getUniqueId().append(each, "#" + ((Integer) index + 1))));
        }
        return picked;
    }

    /** The selected tests and nested classes of one case of a class template, which keeps them to itself. */
    public static List<TestDescriptor> membersOfCase(TestDescriptor classTemplate, int number) {
        Object own = ((Map<?, ?>) JUnitMember.PROTOTYPES_BY_INDEX.of(classTemplate)).get(number);
        return descriptors(own == null ? JUnitMember.PROTOTYPES.of(classTemplate) : own);
    }

    /** The selected tests and nested classes of all cases of a class template. */
    public static List<TestDescriptor> membersOfAllCases(TestDescriptor classTemplate) {
        return Stream.concat(
                        Stream.of(JUnitMember.PROTOTYPES.of(classTemplate)),
                        ((Map<?, ?>) JUnitMember.PROTOTYPES_BY_INDEX.of(classTemplate)).values().stream())
                .flatMap(members -> descriptors(members).stream())
                .toList();
    }

    private static List<TestDescriptor> descriptors(Object collection) {
        return ((Collection<?>) collection)
                .stream().map(TestDescriptor.class::cast).toList();
    }

    static TestEngine newEngine() {
        return new org.junit.jupiter.engine.JupiterTestEngine();
    }

    static EngineExecutionContext rootContext(TestEngine engine, ExecutionRequest request) {
        return (EngineExecutionContext) JUnitMember.ROOT_CONTEXT.of(engine, request);
    }

    static ThrowableCollector.Factory collectors(TestEngine engine, ExecutionRequest request) {
        return (ThrowableCollector.Factory) JUnitMember.COLLECTORS.of(engine, request);
    }

    /** The factory method gains parameters from release to release, so they are matched by type. */
    static ExecutionRequest executionRequest(
            EngineDiscoveryRequest discovery,
            TestDescriptor root,
            EngineExecutionListener listener,
            NamespacedHierarchicalStore<?> store) {
        Method factory = Stream.of(ExecutionRequest.class.getMethods())
                .filter(method -> method.getName().equals("create"))
                .max(Comparator.comparingInt(Method::getParameterCount))
                .orElseThrow(() -> ReflectiveAccess.unsupported("ExecutionRequest.create", null));
        ConfigurationParameters configuration = discovery.getConfigurationParameters();
        Object[] arguments = Stream.of(factory.getParameterTypes())
                .map(type -> Stream.of(root, listener, configuration, store)
                        .filter(type::isInstance)
                        .findFirst()
                        .orElseGet(() -> type.getSimpleName().equals("CancellationToken")
                                ? ReflectionSupport.invokeMethod(ReflectiveAccess.method(type, "disabled", 0), null)
                                : call(discovery, "get" + type.getSimpleName())))
                .toArray();
        return (ExecutionRequest) ReflectionSupport.invokeMethod(factory, null, arguments);
    }

    /** JUnit outlives deployments, and its static caches would keep their class loaders alive. */
    static void forgetClasses() {
        forget("org.junit.platform.commons.util.AnnotationUtils", "repeatableAnnotationContainerCache");
        forget("org.junit.platform.commons.util.ReflectionUtils", "interfaceMethodCache");
    }

    private static void forget(String owner, String cache) {
        try {
            ((Map<?, ?>) read(Class.forName(owner), null, cache)).clear();
        } catch (ClassNotFoundException | IllegalStateException absent) {
            // A release without the cache has nothing to forget.
        }
    }
}
