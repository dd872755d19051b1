package dev.berth.core.internal.shared.util;

import java.util.ArrayDeque;
import java.util.Deque;

/** Steps that all run, last first, even when some of them fail; the first failure is thrown and keeps the others. */
public final class Cleanups implements AutoCloseable {

    private final Deque<Runnable> steps = new ArrayDeque<>();

    public void add(Runnable step) {
        steps.push(step);
    }

    @Override
    public void close() {
        Throwable first = null;
        while (!steps.isEmpty()) {
            try {
                steps.pop().run();
            } catch (Throwable thrown) {
                if (first == null) {
                    first = thrown;
                } else if (!first.equals(thrown)) {
                    first.addSuppressed(thrown);
                }
            }
        }
        if (first != null) {
            Cleanups.<RuntimeException>rethrow(first);
        }
    }

    @SuppressWarnings("unchecked") // A user's step may throw anything.
    private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
