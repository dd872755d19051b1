package dev.berth.runtime.internal.jupiter;

import dev.berth.runtime.internal.inject.Injection;
import dev.berth.runtime.internal.output.Transcript;
import dev.berth.runtime.internal.wire.Command;
import dev.berth.runtime.internal.wire.Note;
import dev.berth.runtime.internal.wire.Outcome;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.engine.support.store.Namespace;
import org.junit.platform.engine.support.store.NamespacedHierarchicalStore;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;

/** One execution of one test class in the server, which goes on from request to request. */
public final class ClassSession {

    /** The start of every id that the client sends. */
    public static final UniqueId ENGINE = UniqueId.forEngine("junit-jupiter");

    private final NamespacedHierarchicalStore<Namespace> sessionStore =
            new NamespacedHierarchicalStore<>(null, NamespacedHierarchicalStore.CloseAction.closeAutoCloseables());
    private final NamespacedHierarchicalStore<Namespace> requestStore = sessionStore.newChild();
    private final Injection injection;
    private final OpenContainer root;
    private volatile Map<String, String> resources = Map.of();

    public ClassSession(Class<?> testClass, Map<String, String> configuration, Injection injection) {
        this.injection = injection;
        LauncherDiscoveryRequest discovery = LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(testClass))
                .enableImplicitConfigurationParameters(false)
                .configurationParameters(configuration)
                .build();
        TestEngine engine = JupiterInternals.newEngine();
        TestDescriptor tree = engine.discover(discovery, ENGINE);
        tree.accept(TestDescriptor::prune);
        requestStore.put(Namespace.create(ClassSession.class), ClassSession.class, this);
        ExecutionRequest request = JupiterInternals.executionRequest(discovery, tree, new ReportRelay(), requestStore);
        root = new OpenContainer(NodeRun.beginRoot(
                tree, JupiterInternals.rootContext(engine, request), JupiterInternals.collectors(engine, request)));
    }

    /** Returns the session that a context belongs to; on the client there is none. */
    public static Optional<ClassSession> of(ExtensionContext context) {
        return Optional.ofNullable(context.getStore(ExtensionContext.Namespace.create(ClassSession.class))
                .get(ClassSession.class, ClassSession.class));
    }

    public Injection injection() {
        return injection;
    }

    public Map<String, String> resources() {
        return resources;
    }

    public Outcome open(Command command) throws InterruptedException {
        resources = command.resources();
        try {
            root.open(UniqueId.parse(command.uniqueId()));
            return Outcome.passed();
        } catch (OpenContainer.Blocked blocked) {
            return blocked.outcome;
        }
    }

    public Outcome run(Command command) throws InterruptedException {
        resources = command.resources();
        UniqueId id = UniqueId.parse(command.uniqueId());
        try {
            return root.open(id.removeLastSegment())
                    .runChild(
                            id,
                            command.selection().stream().map(UniqueId::parse).toList());
        } catch (OpenContainer.Blocked blocked) {
            return blocked.outcome;
        }
    }

    /** Fails if a template has a case that the client does not, which would otherwise never run. */
    public Optional<Outcome> surplusCase(UniqueId id) throws InterruptedException {
        try {
            return root.open(id.removeLastSegment())
                    .takeCase(id)
                    .map(surplus -> Outcome.failed(new IllegalStateException("The case " + surplus.getDisplayName()
                            + " exists only in the container, and did not run. A source must give the same cases on the client,"
                            + " where no bean is injected and @BeforeAll runs only if the class has tests there")));
        } catch (OpenContainer.Blocked alreadyReported) {
            return Optional.empty();
        }
    }

    public Outcome close(UniqueId id) throws InterruptedException {
        return root.close(id);
    }

    public Outcome closeAll() throws InterruptedException {
        try (sessionStore;
                requestStore) {
            return root.close();
        } finally {
            JupiterInternals.forgetClasses();
        }
    }

    private static final class ReportRelay implements EngineExecutionListener {
        @Override
        public void reportingEntryPublished(TestDescriptor descriptor, ReportEntry entry) {
            Transcript.current().ifPresent(transcript -> transcript.add(new Note.Reported(entry.getKeyValuePairs())));
        }
    }
}
