package dev.berth.junit.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.berth.junit.internal.deployment.DeploymentSpec;
import dev.berth.junit.internal.routing.ClientNode;
import dev.berth.junit.internal.routing.TestRouter;
import dev.berth.junit.internal.run.ClassRun;
import dev.berth.junit.internal.session.ClientFailures;
import dev.berth.runtime.internal.shared.jupiter.JupiterInternals;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.hierarchical.EngineExecutionContext;
import org.junit.platform.engine.support.hierarchical.Node;

/**
 * The outermost {@code @BerthTest} class. Jupiter asks its conditions on the client, so that a disabled class starts
 * no server. The rest is left to the container, unless some of the class's code belongs on the client.
 */
final class ClassEntry implements DelegatingNode {

    private final Node<EngineExecutionContext> original;
    private @Nullable EngineExecutionContext prepared;
    private @Nullable ScopeStandIn standIn;
    private boolean isRunByJupiter;

    ClassEntry(TestDescriptor original) {
        this.original = JupiterInternals.asNode(original);
    }

    @Override
    public Node<EngineExecutionContext> delegate() {
        return original;
    }

    @Override
    public EngineExecutionContext prepare(EngineExecutionContext parent) throws Exception {
        EngineExecutionContext context = original.prepare(parent);
        prepared = context;
        NodeRoutes.noteRouted(JupiterInternals.extensionContextOf(context));
        return context;
    }

    @Override
    public EngineExecutionContext before(EngineExecutionContext context) throws Exception {
        ExtensionContext testClass = JupiterInternals.extensionContextOf(context);
        ClientNode node = ClientNode.of(testClass);
        if (isAllInContainer(testClass, node)) {
            standIn = new ScopeStandIn(ClassRun.of(testClass), node);
            return standIn.before(context);
        }
        isRunByJupiter = true;
        return original.before(context);
    }

    /** Asks in steps, since a class that Jupiter runs here deploys only after the extensions before Berth's have run. */
    private static boolean isAllInContainer(ExtensionContext testClass, ClientNode node) {
        if (!TestRouter.mayStandIn(node)
                || !ClassRun.planned(testClass).router().canStandIn(node, DeploymentSpec::isManaged)) {
            return false;
        }
        ClassRun run = ClassRun.of(testClass);
        return run.router().canStandIn(node, run.deployments()::isReachable);
    }

    @Override
    public EngineExecutionContext execute(EngineExecutionContext context, DynamicTestExecutor executor)
            throws Exception {
        if (standIn != null) {
            return standIn.execute(context, executor);
        }
        Enclosure own = Enclosure.around(context).orElseThrow();
        return new EscortedNode(own.run(), own.node()).execute(context, executor);
    }

    @Override
    public void after(EngineExecutionContext context) throws Exception {
        if (standIn != null) {
            standIn.after(context);
        } else if (isRunByJupiter) {
            original.after(context);
        }
    }

    @Override
    public void cleanUp(EngineExecutionContext context) throws Exception {
        original.cleanUp(requireNonNull(prepared));
    }

    @Override
    public void nodeFinished(EngineExecutionContext context, TestDescriptor descriptor, TestExecutionResult result) {
        result.getThrowable().ifPresent(ClientFailures::label);
    }
}
