package dev.berth.core.internal.shared.util;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Does one thing to several containers at once. */
public final class SideBySide {
    private SideBySide() {}

    /** Returns when all are done; the first failure is thrown and keeps the others. */
    public static <T> void forEach(List<T> items, Consumer<T> action) {
        if (items.size() == 1) {
            action.accept(items.get(0));
            return;
        }
        Executor threads = work -> new Thread(work, "berth-member").start();
        try (Cleanups results = new Cleanups()) {
            for (int index = items.size() - 1; index >= 0; index--) {
                T item = items.get(index);
                CompletableFuture<Void> result = CompletableFuture.runAsync(() -> action.accept(item), threads);
                results.add(() -> await(result));
            }
        }
    }

    /** Runs the first on another thread and the second on this one, and returns when both are done. */
    public static <T> T during(Runnable background, Supplier<T> foreground) {
        CompletableFuture<Void> result =
                CompletableFuture.runAsync(background, work -> new Thread(work, "berth-start").start());
        try (Cleanups end = new Cleanups()) {
            end.add(() -> await(result));
            return foreground.get();
        }
    }

    private static void await(CompletableFuture<Void> result) {
        try {
            result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
