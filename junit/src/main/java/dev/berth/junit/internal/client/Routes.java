package dev.berth.junit.internal.client;

import dev.berth.junit.BerthTest;
import dev.berth.runtime.internal.jupiter.JupiterInternals;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.hierarchical.EngineExecutionContext;
import org.junit.platform.engine.support.hierarchical.Node;

/** Decides, as each node's turn comes, whether Jupiter runs it on the client too or only in the container. */
final class Routes {

    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(Routes.class);

    private Routes() {}

    static Node<EngineExecutionContext> choose(RoutedDescriptor routed, EngineExecutionContext parent) {
        TestDescriptor original = RoutedDescriptor.unwrap(routed);
        Optional<Enclosure> enclosure = Enclosure.around(parent);
        if (enclosure.isEmpty()) {
            return isBerthTest(original) ? new ClassEntry(original) : JupiterInternals.asNode(original);
        }
        ClassRun run = enclosure.get().run();
        ClientNode node = enclosure.get().node().child(routed, original);
        run.cases().note(node.id());
        if (parent instanceof Enclosure || (!node.isCase() && run.places().canStandIn(node, run::isReachable))) {
            return standIn(run, node);
        }
        return new EscortedNode(run, node);
    }

    static Node<EngineExecutionContext> standIn(ClassRun run, ClientNode node) {
        return node.method().isEmpty() || node.isTemplate() ? new ScopeStandIn(run, node) : new TestStandIn(run, node);
    }

    static boolean isBerthTest(TestDescriptor descriptor) {
        return descriptor.getSource().orElse(null) instanceof ClassSource source
                && AnnotationSupport.isAnnotated(source.getJavaClass(), BerthTest.class);
    }

    static void noteRouted(ExtensionContext testClass) {
        JUnitRelease.requireSupported();
        testClass.getStore(NAMESPACE).put(Routes.class, true);
    }

    /** A launcher that loads no filters has left the tree as it was; then at least a class's members are routed. */
    static void routeLate(ExtensionContext context) {
        if (context.getTestMethod().isEmpty() && context.getStore(NAMESPACE).get(Routes.class) == null) {
            noteRouted(context);
            RoutedDescriptor.replaceChildren(JupiterInternals.descriptorOf(context), member -> true);
        }
    }
}
