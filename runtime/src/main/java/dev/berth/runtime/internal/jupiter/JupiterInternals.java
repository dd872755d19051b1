package dev.berth.runtime.internal.jupiter;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import org.junit.platform.engine.support.hierarchical.ThrowableCollector;
import org.junit.platform.engine.support.store.NamespacedHierarchicalStore;

/**
 * Everything that Berth needs of JUnit beyond its public API, in one place. The conformance tests run all of it on
 * JUnit 5.13 and 6.
 */
public final class JupiterInternals {

    private JupiterInternals() {}

    /** The node of a context, whose children are the tests that were really selected. */
    public static TestDescriptor descriptorOf(ExtensionContext context) {
        return (TestDescriptor) call(context, "getTestDescriptor");
    }

    /** Jupiter refuses a parameter that two resolvers claim, so a resolver of last resort must ask the others. */
    public static List<ParameterResolver> parameterResolvers(ExtensionContext context) {
        List<?> resolvers = (List<?>) call(context, "getExtensions", ParameterResolver.class);
        return resolvers.stream().map(ParameterResolver.class::cast).toList();
    }

    /** The ids of those dynamic tests of a factory that were picked, or none where all are to run. */
    public static List<UniqueId> pickedDynamicTests(ExtensionContext factory) {
        TestDescriptor descriptor = descriptorOf(factory);
        Object filter = call(descriptor, "getDynamicDescendantFilter");
        List<UniqueId> picked = new ArrayList<>();
        ((Set<?>) read(filter.getClass(), filter, "allowedUniqueIds")).forEach(id -> picked.add((UniqueId) id));
        for (Object index : (Set<?>) read(filter.getClass(), filter, "allowedIndices")) {
            String position = "#" + ((Integer) index + 1);
            picked.add(descriptor.getUniqueId().append("dynamic-test", position));
            picked.add(descriptor.getUniqueId().append("dynamic-container", position));
        }
        return picked;
    }

    static TestEngine newEngine() {
        return new org.junit.jupiter.engine.JupiterTestEngine();
    }

    static EngineExecutionContext rootContext(TestEngine engine, ExecutionRequest request) {
        return (EngineExecutionContext) call(engine, "createExecutionContext", request);
    }

    static ThrowableCollector.Factory collectors(TestEngine engine, ExecutionRequest request) {
        return (ThrowableCollector.Factory) call(engine, "createThrowableCollectorFactory", request);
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
                .orElseThrow(() -> unsupported("ExecutionRequest.create", null));
        ConfigurationParameters configuration = discovery.getConfigurationParameters();
        Object[] arguments = Stream.of(factory.getParameterTypes())
                .map(type -> Stream.of(root, listener, configuration, store)
                        .filter(type::isInstance)
                        .findFirst()
                        .orElseGet(() -> type.getSimpleName().equals("CancellationToken")
                                ? invoke(method(type, "disabled", 0), null)
                                : call(discovery, "get" + type.getSimpleName())))
                .toArray();
        return (ExecutionRequest) invoke(factory, null, arguments);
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

    private static Object call(Object target, String name, Object... arguments) {
        return invoke(method(target.getClass(), name, arguments.length), target, arguments);
    }

    private static Method method(Class<?> owner, String name, int parameterCount) {
        return Stream.<Class<?>>iterate(owner, Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameterCount)
                .findFirst()
                .orElseThrow(() -> unsupported(owner.getName() + "." + name, null));
    }

    private static Object invoke(Method method, @Nullable Object target, Object... arguments) {
        return ReflectionSupport.invokeMethod(method, target, arguments);
    }

    private static Object read(Class<?> owner, @Nullable Object target, String name) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(target);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw unsupported(owner.getName() + "." + name, e);
        }
    }

    private static IllegalStateException unsupported(String member, @Nullable Exception cause) {
        return new IllegalStateException(
                "This release of JUnit lacks " + member + ". Berth works with JUnit 5.13 to 6.1 on the class path",
                cause);
    }
}
