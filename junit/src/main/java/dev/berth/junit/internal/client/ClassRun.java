package dev.berth.junit.internal.client;

import static java.util.Objects.requireNonNull;

import dev.berth.core.BerthContainer;
import dev.berth.core.internal.Cleanups;
import dev.berth.junit.internal.Addresses;
import dev.berth.junit.internal.OnClose;
import dev.berth.junit.internal.ResourceRequest;
import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.junit.internal.properties.PropertyChoice;
import dev.berth.junit.internal.transport.Channel;
import dev.berth.runtime.internal.wire.Command;
import dev.berth.spi.WebModule;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The journey of one test class: descriptor, containers, archives, deploy, run, and back again. */
final class ClassRun implements AutoCloseable {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(ClassRun.class);

    private final ExtensionContext context;
    private final ClientNode node;
    private final Class<?> testClass;
    private final Suite suite;
    private final Places places;
    private final JUnitConfiguration configuration;
    private final Map<DeploymentSpec, Deploying> deployments = new LinkedHashMap<>();
    private final Map<DeploymentSpec, Live> live = new LinkedHashMap<>();
    private final Map<DeploymentSpec, RemoteSession> sessions = new LinkedHashMap<>();
    private final CaseCount cases = new CaseCount();
    private final RunLog log;
    private final Cleanups cleanups = new Cleanups();
    private boolean hasBegun;

    private ClassRun(ExtensionContext context) {
        this.context = context;
        this.node = ClientNode.of(context);
        this.testClass = node.classes().get(0);
        this.suite = Suite.of(context);
        List<DeploymentSpec> specs = Scenario.of(node.classes(), suite.extensions());
        specs.forEach(spec -> deployments.put(spec, new Deploying(suite, spec, testClass)));
        this.places = new Places(specs);
        this.configuration = suite.configuration(context);
        this.log = new RunLog(context.getRequiredTestClass());
    }

    /** Returns the run that a context belongs to; the first call for a class starts and deploys what it needs. */
    static ClassRun of(ExtensionContext context) {
        ClassRun run = planned(context);
        run.begin();
        return run;
    }

    /** Returns the run that a context belongs to, which may have started nothing yet. */
    static ClassRun planned(ExtensionContext context) {
        return find(context).orElseGet(() -> {
            ClassRun run = new ClassRun(context);
            context.getStore(NAMESPACE).put(ClassRun.class, new OnClose<>(run));
            return run;
        });
    }

    static Optional<ClassRun> find(ExtensionContext context) {
        OnClose<?> stored = context.getStore(NAMESPACE).get(ClassRun.class, OnClose.class);
        return stored == null ? Optional.empty() : Optional.of((ClassRun) stored.resource());
    }

    private synchronized void begin() {
        if (hasBegun) {
            return;
        }
        hasBegun = true;
        places.check(node, qualifier -> suite.container(Optional.of(qualifier)));
        IneffectiveAnnotations.refuse(node, !configuration.supportClasses().isEmpty());
        List<DeploymentSpec> managed =
                deployments.keySet().stream().filter(DeploymentSpec::isManaged).toList();
        cleanups.add(suite.enterClass());
        List<ArchiveNames.Claim> claims = suite.startContainersWhile(() -> managed.stream()
                .filter(spec -> spec.sharedBy().isEmpty())
                .map(spec -> deploying(spec).claim())
                .toList());
        suite.names().claim(this, claims, suite.patience());
        cleanups.add(() -> suite.names().releaseAll(this));
        cleanups.add(() -> undeployAll(container -> true));
        managed.stream().filter(spec -> deploying(spec).container().isStarted()).forEach(this::deploy);
    }

    synchronized void deploy(DeploymentSpec spec) {
        if (live.containsKey(spec)) {
            return;
        }
        Deploying deploying = deploying(spec);
        Optional<Live> deployed = spec.sharedBy().isPresent()
                ? Optional.of(suite.shared()
                        .acquire(spec.sharedBy().get(), deploying, context, configuration.supportClasses()))
                : deploying.deploy(
                        freeName(spec), () -> TestClasses.of(List.of(testClass), configuration.supportClasses()));
        deployed.ifPresent(deployment -> {
            // Recorded first, so that the archive is removed even if no runner can be reached in it.
            live.put(spec, deployment);
            deployment.tests().ifPresent(tests -> sessions.put(spec, connect(spec, deployment, tests)));
        });
    }

    private String freeName(DeploymentSpec spec) {
        String name = suite.names().claim(this, deploying(spec).claim(), suite.patience());
        live.forEach((other, deployment) -> {
            if (deployment.container().equals(deploying(spec).container())
                    && deployment.archiveName().equals(name)) {
                throw spec.wrong(
                        "names its archive " + name + ", as " + other + " does. Give each archive its own name");
            }
        });
        return name;
    }

    private RemoteSession connect(DeploymentSpec spec, Live deployment, Live.Tests tests) {
        Channel channel = tests.protocol().connect(tests.archive(), deployment.deployed(), testClass);
        RunnerLink link = new RunnerLink(deployment, channel, suite);
        List<Method> pinned = places.classesIn(node).stream()
                .flatMap(type -> Pinning.pinnedLifecycle(type).stream())
                .toList();
        PropertyChoice.Chosen properties = suite.properties()
                .forTest(
                        deployment.container().qualifier(),
                        testClass,
                        tests.classes().texts());
        return new RemoteSession(
                link,
                new Command.Setup(
                        configuration.parametersWith(pinned), tests.classes().qualifiersOf(testClass)),
                () -> addresses(Optional.of(spec)).table(),
                cases,
                new PropertyLoan(link, properties));
    }

    boolean isReachable(DeploymentSpec spec) {
        return session(spec).isPresent();
    }

    RemoteSession requireSession(ClientNode test) {
        DeploymentSpec spec = places.containerOf(test).orElseThrow();
        return session(spec).orElseThrow(() -> Places.notDeployed(test, spec));
    }

    /** The sessions that are there for the tests at or below a node. */
    List<RemoteSession> sessionsOf(ClientNode scope) {
        return places.deploymentsWithTests(scope).stream()
                .flatMap(spec -> session(spec).stream())
                .toList();
    }

    /** Ends a class or template in each deployment that has it open, and throws the first failure. */
    void close(ClientNode scope) {
        List<Runnable> steps = new ArrayList<>();
        sessions().forEach(session -> steps.add(() -> session.close(scope)));
        steps.add(() -> cases.takeSurplus(scope.id()).ifPresent(name -> {
            throw RemoteCases.surplus(name);
        }));
        Failures.afterAll(steps);
    }

    CaseCount cases() {
        return cases;
    }

    synchronized Optional<RemoteSession> session(DeploymentSpec spec) {
        return Optional.ofNullable(sessions.get(spec));
    }

    synchronized List<RemoteSession> sessions() {
        return List.copyOf(sessions.values());
    }

    void record(ClientNode test, Optional<String> container) {
        log.record(test.method().orElseThrow(), container);
    }

    synchronized void undeploy(DeploymentSpec spec) {
        Live deployment = live.get(spec);
        if (deployment == null) {
            return;
        }
        try (Cleanups steps = new Cleanups()) {
            steps.add(() -> live.remove(spec));
            steps.add(() -> spec.sharedBy().ifPresentOrElse(suite.shared()::release, deployment::undeploy));
            Optional.ofNullable(sessions.remove(spec))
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

    /** A paused server could end neither its tests nor its deployments. */
    void resumeContainers() {
        suite.resumePaused(this);
    }

    @Override
    public synchronized void close() {
        log.print();
        cleanups.add(this::resumeContainers);
        cleanups.close();
    }

    synchronized Addresses addresses(Optional<DeploymentSpec> current) {
        Addresses addresses = Addresses.operatingOn(current.map(DeploymentSpec::name));
        for (DeploymentSpec spec : deployments.keySet()) {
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
            return live.values().stream()
                    .noneMatch(deployment -> deployment.container().equals(container));
        }
        return places.deploymentFor(request, asking)
                .map(spec -> !live.containsKey(spec))
                .orElse(!deployments.isEmpty());
    }

    /** The container that a resource comes from: the one named, else that of the deployment in question. */
    BerthContainer containerFor(ResourceRequest request, ExtensionContext asking) {
        return suite.container(request.container()
                .or(() -> places.deploymentFor(request, asking).flatMap(DeploymentSpec::container)));
    }

    Places places() {
        return places;
    }

    Suite suite() {
        return suite;
    }

    List<DeploymentSpec> managedOn(BerthContainer container) {
        return deployments.keySet().stream()
                .filter(spec -> spec.isManaged() && deploying(spec).container().equals(container))
                .toList();
    }

    Deploying deploying(DeploymentSpec spec) {
        return requireNonNull(deployments.get(spec));
    }
}
