package dev.berth.runtime.internal.shared.jupiter;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.support.hierarchical.EngineExecutionContext;
import org.junit.platform.engine.support.hierarchical.ThrowableCollector;

/**
 * The node that this thread works on. Before release 5.12, an extension context tells neither the other extensions nor,
 * while an instance is made, the test that it is made for.
 */
public final class CurrentNode {
    private static final ThreadLocal<@Nullable CurrentNode> CURRENT = new ThreadLocal<>();

    private final Deque<AutoCloseable> resources = new ArrayDeque<>();
    private @Nullable EngineExecutionContext context;

    public static Optional<CurrentNode> get() {
        return Optional.ofNullable(CURRENT.get());
    }

    /** Takes one step of the node, in the context that Jupiter has for it by then. */
    public <T> T during(EngineExecutionContext stepContext, Callable<T> step) throws Exception {
        CurrentNode outer = CURRENT.get();
        context = stepContext;
        CURRENT.set(this);
        try {
            return step.call();
        } finally {
            context = null;
            if (outer == null) {
                CURRENT.remove();
            } else {
                CURRENT.set(outer);
            }
        }
    }

    /** Has a resource closed when the node has ended. */
    public void closeAtEnd(AutoCloseable resource) {
        resources.push(resource);
    }

    Optional<EngineExecutionContext> context() {
        return Optional.ofNullable(context);
    }

    void closeResources(ThrowableCollector collector) {
        while (!resources.isEmpty()) {
            collector.execute(resources.pop()::close);
        }
    }
}
