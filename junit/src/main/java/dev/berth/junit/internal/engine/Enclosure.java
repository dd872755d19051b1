package dev.berth.junit.internal.engine;

import dev.berth.junit.internal.routing.ClientNode;
import dev.berth.junit.internal.run.ClassRun;
import dev.berth.runtime.internal.shared.jupiter.JupiterInternals;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.engine.support.hierarchical.EngineExecutionContext;

/** The class or template around a node. A stand-in gives it to its children in place of Jupiter's context. */
record Enclosure(ClassRun run, ClientNode node) implements EngineExecutionContext {

    /** There is none outside a {@code @BerthTest}. */
    static Optional<Enclosure> around(EngineExecutionContext parent) {
        if (parent instanceof Enclosure enclosure) {
            return Optional.of(enclosure);
        }
        ExtensionContext context = JupiterInternals.extensionContextOf(parent);
        return ClassRun.find(context).map(run -> new Enclosure(run, ClientNode.of(context)));
    }
}
