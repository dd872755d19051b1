package dev.berth.runtime.internal.shared.jupiter;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.store.NamespacedHierarchicalStore;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;

/** Jupiter's engine in the server, with one class discovered and its root node begun: what a launcher would do. */
final class EngineRun implements AutoCloseable {
    private final NamespacedHierarchicalStore<Object> sessionStore =
            new NamespacedHierarchicalStore<>(null, (namespace, key, value) -> {
                if (value instanceof AutoCloseable resource) {
                    resource.close();
                }
            });
    private final NamespacedHierarchicalStore<Object> requestStore = sessionStore.newChild();
    private final NodeRun root;

    EngineRun(Class<?> testClass, Map<String, String> configuration, EngineExecutionListener listener) {
        LauncherDiscoveryRequest discovery = LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(testClass))
                .enableImplicitConfigurationParameters(false)
                .configurationParameters(configuration)
                .parentConfigurationParameters(new SystemProperties())
                .build();
        TestEngine engine = JupiterInternals.newEngine();
        TestDescriptor tree = engine.discover(discovery, ClassSession.ENGINE);
        tree.accept(TestDescriptor::prune);
        ExecutionRequest request = JupiterInternals.executionRequest(discovery, tree, listener, requestStore);
        root = new NodeRun(
                        tree,
                        JupiterInternals.rootContext(engine, request),
                        JupiterInternals.collectors(engine, request))
                .begin(verdict -> {});
    }

    NodeRun root() {
        return root;
    }

    @Override
    public void close() {
        try (sessionStore) {
            requestStore.close();
        } finally {
            JupiterInternals.forgetClasses();
        }
    }

    /** Extensions read system properties as configuration parameters. JUnit's own come from the client alone. */
    private static final class SystemProperties implements ConfigurationParameters {
        @Override
        public Optional<String> get(String key) {
            return key.startsWith("junit.") ? Optional.empty() : Optional.ofNullable(System.getProperty(key));
        }

        @Override
        public Optional<Boolean> getBoolean(String key) {
            return get(key).map(Boolean::parseBoolean);
        }

        @Override
        @SuppressWarnings("deprecation") // Releases before 6 demand it.
        public int size() {
            return 0;
        }

        @Override
        public Set<String> keySet() {
            return Set.of();
        }
    }
}
