package dev.berth.junit.internal.client;

import static java.util.Objects.requireNonNull;

import dev.berth.core.BerthContainer;
import dev.berth.junit.ContainerController;
import dev.berth.junit.Deployer;
import dev.berth.junit.internal.Injectors;
import dev.berth.junit.internal.Parameters;
import dev.berth.junit.internal.ResourceRequest;
import dev.berth.junit.internal.Side;
import dev.berth.runtime.internal.Client;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;

/** Where Jupiter runs a class on the client, a test that belongs in the container is sent there and its methods are skipped here. */
public final class ClientSide implements Side {

    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(ClientSide.class);

    private record Answers(ClassRun run) implements Client {
        @Override
        public boolean sendsAway(ExtensionContext test) {
            return run.places().containerOf(ClientNode.of(test)).isPresent();
        }

        @Override
        public Map<String, String> extension(String qualifier) {
            return run.suite().plan().extensions().apply(qualifier);
        }
    }

    /** Holds no state: all of it is in the contexts' stores. */
    public ClientSide() {}

    @Override
    public Optional<String> disabledBecause(ExtensionContext context) {
        Routes.routeLate(context);
        return Optional.empty();
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        ClassRun run = ClassRun.of(context);
        context.getStore(Client.NAMESPACE).put(Client.class, new Answers(run));
        Class<?> testClass = context.getRequiredTestClass();
        ResourceRequest.fillFields(testClass, null, request -> field(request, context));
        context.getTestInstance().ifPresent(instance -> fillFields(instance, context));
        // A method pinned to the client prepares the ground, so then the container begins with its first test.
        if (!Pinning.hasPinned(testClass, BeforeAll.class)) {
            ClientNode node = ClientNode.of(context);
            run.sessionsOf(node).forEach(session -> session.open(node));
        }
    }

    @Override
    public void prepareInstance(Object instance, ExtensionContext context) {
        // Fields are filled before each test, when it is known which deployment that test operates on.
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        refresh(context);
        if (ClassRun.of(context).places().containerOf(ClientNode.of(context)).isEmpty()) {
            context.getRequiredTestInstances().getAllInstances().forEach(injectors(context)::fillFields);
        }
    }

    private void refresh(ExtensionContext context) {
        context.getRequiredTestInstances().getAllInstances().forEach(instance -> fillFields(instance, context));
    }

    @Override
    public Injectors injectors(ExtensionContext context) {
        return Suite.of(context).extensions().injectors();
    }

    /**
     * The test is sent from here rather than from an interceptor, which would put the trip and the container's
     * lifecycle methods under the client's {@code @Timeout} and its exception handlers.
     */
    @Override
    public void beforeTestExecution(ExtensionContext context) {
        Optional<RemoteSession> session = sessionOfTest(context);
        ClassRun run = ClassRun.of(context);
        ClientNode test = ClientNode.of(context);
        if (session.isEmpty()) {
            run.record(test, Optional.empty());
            run.places().requireClientMayRun(test);
            // A @BeforeEach may have deployed or restarted something.
            refresh(context);
            ClientInjection.requireUnused(
                    context.getRequiredTestMethod(),
                    context.getRequiredTestInstances().getAllInstances(),
                    () -> run.places().whyOnClient(test));
            return;
        }
        RemoteStep step = session.get().test(test);
        run.record(test, Optional.of(step.replay().container()));
        if (step.outcome().children().isEmpty()) {
            step.replay().finish(step.outcome());
        }
        context.getStore(NAMESPACE).put(RemoteStep.class, step);
    }

    @Override
    public void beforeAfterAllMethod(ExtensionContext context) {
        ClassRun.find(context).ifPresent(ClassRun::resumeContainers);
        ClassRun.find(context).stream()
                .flatMap(run -> run.sessions().stream())
                .forEach(session -> session.leave(ClientNode.of(context)));
    }

    /** Left to the store's clean-up, a failure of the container's {@code @AfterAll} would arrive wrapped. */
    @Override
    public void afterAll(ExtensionContext context) {
        ClassRun.find(context).ifPresent(ClassRun::resumeContainers);
        ClassRun.find(context).ifPresent(run -> run.close(ClientNode.of(context)));
    }

    @Override
    public boolean runs(Executable executable, ExtensionContext context) {
        if (executable instanceof Constructor<?> || Pinning.isPinned(executable)) {
            return true;
        }
        return context.getTestMethod().isPresent()
                ? sessionOfTest(context).isEmpty()
                : ClassRun.of(context).places().hasClientTests(ClientNode.of(context));
    }

    @Override
    public Stream<DynamicNode> dynamicTests(ExtensionContext context) {
        RemoteStep step = requireNonNull(context.getStore(NAMESPACE).get(RemoteStep.class, RemoteStep.class));
        return step.replay().children(step.outcome());
    }

    @Override
    public boolean takesUnclaimed(ParameterContext parameter, ExtensionContext context) {
        Executable executable = parameter.getDeclaringExecutable();
        return executable instanceof Constructor<?> || !runs(executable, context);
    }

    @Override
    public @Nullable Object bean(ParameterContext parameter, ExtensionContext context) {
        return Parameters.unused(parameter);
    }

    @Override
    public Object resource(ResourceRequest request, ExtensionContext context) {
        ClassRun run = ClassRun.of(context);
        if (request.type() == Deployer.class || request.type() == ContainerController.class) {
            return new Controls(run);
        }
        if (request.isHandle()) {
            BerthContainer container = run.containerFor(request, context);
            if (!container.isStarted()) {
                throw request.impossible("'" + container.qualifier() + "' is not started");
            }
            return container
                    .handle(request.type())
                    .orElseThrow(() -> request.impossible(
                            "@BerthResource provides URL, URI, InitialContext, Context, Deployer, ContainerController and the server's own handles, but '"
                                    + container.qualifier() + "' has no "
                                    + request.type().getName()));
        }
        return request.provide(() -> run.addresses(run.places().deploymentOf(context)));
    }

    private void fillFields(Object instance, ExtensionContext context) {
        ResourceRequest.fillFields(instance.getClass(), instance, request -> field(request, context));
    }

    /** The address or handle of something that a test has yet to deploy or start stays unset. */
    private @Nullable Object field(ResourceRequest request, ExtensionContext context) {
        ClassRun run = ClassRun.of(context);
        boolean isEarly = request.isAddress()
                ? run.awaits(request, context)
                : request.isHandle() && !run.containerFor(request, context).isStarted();
        return isEarly ? null : resource(request, context);
    }

    /** Decided once for each test, and no sooner than needed, since a pinned {@code @BeforeEach} may deploy. */
    private static Optional<RemoteSession> sessionOfTest(ExtensionContext context) {
        record Decision(Optional<RemoteSession> session) {}
        ClassRun run = ClassRun.of(context);
        return context.getStore(NAMESPACE)
                .getOrComputeIfAbsent(
                        context.getUniqueId(),
                        id -> new Decision(
                                run.places().containerOf(ClientNode.of(context)).flatMap(run::session)),
                        Decision.class)
                .session();
    }
}
