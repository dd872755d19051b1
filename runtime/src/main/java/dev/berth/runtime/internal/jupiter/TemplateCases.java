package dev.berth.runtime.internal.jupiter;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;

/**
 * The invocations of a template, such as a parameterized test, made one at a time as the client asks for them.
 *
 * <p>Jupiter pushes invocations from within one call, so that call is parked on a thread of its own. A case is made
 * only after the one before it has run, as templates that retry or reuse an argument expect.
 */
final class TemplateCases {

    /** Unwinds the parked call. */
    static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final BlockingQueue<Optional<TestDescriptor>> made = new LinkedBlockingQueue<>();
    private final Semaphore demand = new Semaphore(0);
    private final Map<UniqueId, TestDescriptor> notYetTaken = new HashMap<>();
    private final Thread maker;
    private volatile boolean abandoned;
    private boolean exhausted;

    TemplateCases(NodeRun template) {
        maker = new Thread(() -> make(template), "berth-template");
        maker.setDaemon(true);
        maker.start();
    }

    Optional<TestDescriptor> take(UniqueId id) throws InterruptedException {
        while (!exhausted && !notYetTaken.containsKey(id)) {
            demand.release();
            made.take().ifPresentOrElse(next -> notYetTaken.put(next.getUniqueId(), next), () -> exhausted = true);
        }
        return Optional.ofNullable(notYetTaken.remove(id));
    }

    void close() throws InterruptedException {
        abandoned = true;
        demand.release();
        maker.join();
    }

    private void make(NodeRun template) {
        try {
            demand.acquireUninterruptibly();
            if (!abandoned) {
                template.execute(this::handOver);
            }
        } finally {
            made.add(Optional.empty());
        }
    }

    private void handOver(TestDescriptor invocation) {
        made.add(Optional.of(invocation));
        demand.acquireUninterruptibly();
        if (abandoned) {
            throw new Abandoned();
        }
    }
}
