package dev.berth.core.internal;

import static java.util.Objects.requireNonNull;

import dev.berth.core.Berth;
import dev.berth.core.internal.descriptor.RunPlan;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Lets Berth's other modules open a {@link Berth} on a plan of their own, without a public constructor. */
public final class BerthFactory {
    /** The private constructor. */
    public interface Constructor {
        Berth create(RunPlan plan, ContainerSource source, Stopwatch stopwatch);
    }

    private static volatile @Nullable Constructor constructor;

    private BerthFactory() {}

    public static void register(Constructor berthConstructor) {
        constructor = berthConstructor;
    }

    public static Berth open(RunPlan plan, ContainerSource source, Stopwatch stopwatch) {
        try {
            MethodHandles.lookup().ensureInitialized(Berth.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return requireNonNull(constructor).create(plan, source, stopwatch);
    }
}
