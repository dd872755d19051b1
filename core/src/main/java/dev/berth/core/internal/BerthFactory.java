package dev.berth.core.internal;

import static java.util.Objects.requireNonNull;

import dev.berth.core.Berth;
import dev.berth.core.internal.descriptor.RunPlan;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets Berth's other modules open a {@link Berth} on a plan of their own, without a public constructor. */
public final class BerthFactory {

    private static volatile @Nullable Function<RunPlan, Berth> constructor;

    private BerthFactory() {}

    public static void register(Function<RunPlan, Berth> berthConstructor) {
        constructor = berthConstructor;
    }

    public static Berth open(RunPlan plan) {
        try {
            MethodHandles.lookup().ensureInitialized(Berth.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return requireNonNull(constructor).apply(plan);
    }
}
