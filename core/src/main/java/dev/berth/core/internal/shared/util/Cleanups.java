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
        RuntimeException first = null;
        while (!steps.isEmpty()) {
            try {
                steps.pop().run();
            } catch (RuntimeException e) {
                if (first == null) {
                    first = e;
                } else {
                    first.addSuppressed(e);
                }
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
