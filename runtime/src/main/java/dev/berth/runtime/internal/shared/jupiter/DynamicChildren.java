package dev.berth.runtime.internal.shared.jupiter;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.hierarchical.Node;

/** Receives the children that a node makes as it runs; nothing is left running when a call returns. */
@FunctionalInterface
interface DynamicChildren extends Node.DynamicTestExecutor {

    @Override
    default Future<?> execute(TestDescriptor child, EngineExecutionListener listener) {
        execute(child);
        return CompletableFuture.completedFuture(child);
    }

    @Override
    default void awaitFinished() {}
}
