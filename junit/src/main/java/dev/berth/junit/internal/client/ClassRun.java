package dev.berth.junit.internal.client;

import dev.berth.core.BerthContainer;
import dev.berth.core.internal.Cleanups;
import dev.berth.junit.internal.Addresses;
import dev.berth.junit.internal.OnClose;
import dev.berth.junit.internal.ResourceRequest;
import dev.berth.junit.internal.archive.ArchiveFiles;
import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.junit.internal.archive.TestableArchive;
import dev.berth.junit.internal.transport.Channel;
import dev.berth.junit.internal.transport.Protocol;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.WebModule;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.opentest4j.AssertionFailedError;

/** The journey of one test class: descriptor, containers, archives, deploy, run, and back again. */
final class ClassRun implements AutoCloseable {

    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(ClassRun.class);

    private record Live(
            BerthContainer container, String archiveName, Deployed deployed, Optional<RemoteSession> session) {}

    private final ExtensionContext context;
    private final Suite suite;
    private final List<DeploymentSpec> specs;
    private final Places places;
    private final JUnitConfiguration configuration;
    private final Map<DeploymentSpec, ArchiveFiles> archives = new HashMap<>();
    private final Map<DeploymentSpec, Live> live = new LinkedHashMap<>();
    private final RunLog log;
    private final Cleanups cleanups = new Cleanups();
    private @Nullable TestClasses testClasses;

    private ClassRun(ExtensionContext context) {
        this.context = context;
        this.suite = Suite.of(context);
        this.specs = nearestDeployments(Places.classesOf(context));
        this.places = new Places(specs);
        this.configuration = JUnitConfiguration.of(context);
        this.log = new RunLog(context.getRequiredTestClass());
    }

    /** Returns the run that a context belongs to; the first call for a class starts and deploys what it needs. */
    static ClassRun of(ExtensionContext context) {
        return find(context).orElseGet(() -> {
            ClassRun run = new ClassRun(context);
            context.getStore(NAMESPACE).put(ClassRun.class, new OnClose<>(run));
            run.begin();
            return run;
        });
    }

    static Optional<ClassRun> find(ExtensionContext context) {
        OnClose<?> stored = context.getStore(NAMESPACE).get(ClassRun.class, OnClose.class);
        return stored == null ? Optional.empty() : Optional.of((ClassRun) stored.resource());
    }

    private static List<DeploymentSpec> nearestDeployments(List<Class<?>> classes) {
        return classes.stream()
                .map(DeploymentSpec::declaredBy)
                .reduce(List.of(), (outer, inner) -> inner.isEmpty() ? outer : inner);
    }

    private synchronized void begin() {
        places.check(context);
        specs.forEach(this::containerOf);
        List<DeploymentSpec> managed =
                specs.stream().filter(DeploymentSpec::isManaged).toList();
        cleanups.add(suite.enterClass());
        suite.names().claim(this, managed.stream().map(this::claimOf).toList(), suite.patience());
        cleanups.add(() -> suite.names().releaseAll(this));
        cleanups.add(() -> undeployAll(container -> true));
        suite.startContainers();
        managed.stream().filter(spec -> containerOf(spec).isStarted()).forEach(this::deploy);
    }

    synchronized void deploy(DeploymentSpec spec) {
        if (live.containsKey(spec)) {
            return;
        }
        BerthContainer container = containerOf(spec);
        String name = suite.names().claim(this, claimOf(spec), suite.patience());
        requireUnused(spec, container, name);
        Optional<Protocol> protocol =
                spec.carriesTests() ? Optional.of(Protocol.forContainer(suite.adapterOf(container))) : Optional.empty();
        ArchiveFiles files = archiveOf(spec).named(name);
        TestableArchive archive = protocol.map(chosen -> chosen.pack(files, testClasses()))
                .orElseGet(() -> TestableArchive.untouched(files));
        suite.export(context.getRequiredTestClass(), spec, archive.files());
        deployAsExpected(spec, container, archive).ifPresent(deployed -> {
            // Recorded first, so that the archive is removed even if no runner can be reached in it.
            live.put(spec, new Live(container, archive.files().name(), deployed, Optional.empty()));
            live.put(
                    spec,
                    new Live(
                            container,
                            archive.files().name(),
                            deployed,
                            protocol.map(chosen -> connect(spec, chosen, archive, deployed))));
        });
    }

    private Optional<Deployed> deployAsExpected(
            DeploymentSpec spec, BerthContainer container, TestableArchive archive) {
        Deployed deployed;
        try {
            deployed = container.deploy(archive.toRequest());
        } catch (DeploymentException rejected) {
            if (spec.expects(rejected)) {
                return Optional.empty();
            }
            throw Diagnosis.ofRejection(spec, rejected, archive.files().name());
        }
        if (spec.expectedFailure().isPresent()) {
            container.undeploy(archive.files().name());
            throw new AssertionFailedError(spec + " should fail with "
                    + spec.expectedFailure().get().value().getName() + ", but '" + container.qualifier() + "' deployed "
                    + archive.files().name());
        }
        return Optional.of(deployed);
    }

    private RemoteSession connect(DeploymentSpec spec, Protocol protocol, TestableArchive archive, Deployed deployed) {
        Channel channel = protocol.connect(archive, deployed, testClasses().testClass());
        RemoteSession.Target target =
                new RemoteSession.Target(containerOf(spec), archive.files().name(), channel, suite.patience());
        return new RemoteSession(
                target,
                configuration.parameters(),
                testClasses().qualifiers(),
                () -> addresses(Optional.of(spec)).table());
    }

    synchronized Optional<RemoteSession> session(DeploymentSpec spec) {
        return Optional.ofNullable(live.get(spec)).flatMap(Live::session);
    }

    synchronized List<RemoteSession> sessions() {
        return live.values().stream()
                .flatMap(deployment -> deployment.session().stream())
                .toList();
    }

    void record(ExtensionContext test, Optional<String> container) {
        log.record(test.getRequiredTestMethod(), container);
    }

    synchronized void undeploy(DeploymentSpec spec) {
        Live deployment = live.get(spec);
        if (deployment == null) {
            return;
        }
        try (Cleanups steps = new Cleanups()) {
            steps.add(() -> live.remove(spec));
            if (deployment.container().isStarted()) {
                steps.add(() -> deployment.container().undeploy(deployment.archiveName()));
            }
            deployment
                    .session()
                    .ifPresent(session ->
                            steps.add(() -> session.end(deployment.container().isStarted())));
        }
    }

    synchronized void undeployAll(Predicate<BerthContainer> from) {
        try (Cleanups lastFirst = new Cleanups()) {
            live.forEach((spec, deployment) -> {
                if (from.test(deployment.container())) {
                    lastFirst.add(() -> undeploy(spec));
                }
            });
        }
    }

    @Override
    public synchronized void close() {
        log.print();
        cleanups.close();
    }

    synchronized Addresses addresses(Optional<DeploymentSpec> current) {
        Addresses addresses = Addresses.operatingOn(current.map(DeploymentSpec::name));
        for (DeploymentSpec spec : specs) {
            Live deployment = live.get(spec);
            if (deployment == null) {
                addresses.addAbsent(spec.name(), spec + " is not deployed");
                continue;
            }
            String container = deployment.container().qualifier();
            addresses.addAbsent(
                    spec.name(), "'" + container + "' does not serve " + deployment.archiveName() + " over HTTP");
            for (WebModule module : deployment.deployed().webModules()) {
                addresses.addModule(
                        spec.name(),
                        container,
                        module.baseUri(),
                        module.servlets().stream()
                                .map(WebModule.Servlet::className)
                                .toList());
            }
        }
        return addresses;
    }

    /** Whether the deployment that a field asks about is not there now, although it is declared. */
    synchronized boolean awaits(ResourceRequest request, ExtensionContext asking) {
        if (request.deployment().isEmpty() && request.container().isPresent()) {
            BerthContainer container = suite.container(request.container());
            return live.values().stream().noneMatch(deployment -> deployment.container() == container);
        }
        return request.deployment()
                .map(places::named)
                .or(() -> places.deploymentOf(asking))
                .map(spec -> !live.containsKey(spec))
                .orElse(!specs.isEmpty());
    }

    /** The container that a resource comes from: the one named, else that of the deployment in question. */
    BerthContainer containerFor(ResourceRequest request, ExtensionContext asking) {
        return suite.container(request.container()
                .or(() -> request.deployment()
                        .map(places::named)
                        .or(() -> places.deploymentOf(asking))
                        .flatMap(DeploymentSpec::container)));
    }

    Places places() {
        return places;
    }

    Suite suite() {
        return suite;
    }

    List<DeploymentSpec> managedOn(BerthContainer container) {
        return specs.stream()
                .filter(spec -> spec.isManaged() && containerOf(spec) == container)
                .toList();
    }

    synchronized ArchiveFiles archiveOf(DeploymentSpec spec) {
        return archives.computeIfAbsent(spec, absent -> ArchiveFiles.of(spec.createArchive()));
    }

    private void requireUnused(DeploymentSpec spec, BerthContainer container, String name) {
        live.forEach((other, deployment) -> {
            if (deployment.container() == container && deployment.archiveName().equals(name)) {
                throw spec.wrong(
                        "names its archive " + name + ", as " + other + " does. Give each archive its own name");
            }
        });
    }

    private ArchiveNames.Claim claimOf(DeploymentSpec spec) {
        return new ArchiveNames.Claim(
                containerOf(spec).qualifier(), archiveOf(spec).name());
    }

    private BerthContainer containerOf(DeploymentSpec spec) {
        return suite.container(spec.container());
    }

    private synchronized TestClasses testClasses() {
        if (testClasses == null) {
            testClasses = TestClasses.of(Places.classesOf(context).get(0), configuration.supportClasses());
        }
        return testClasses;
    }
}
