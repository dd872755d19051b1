package dev.berth.core.internal;

import static java.util.Objects.requireNonNull;

import dev.berth.core.Berth;
import dev.berth.core.internal.descriptor.RunPlan;
import java.lang.invoke.MethodHandles;
import java.util.ServiceLoader;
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
        ContainerSource decorated = ServiceLoader.load(
                        ContainerSource.Decorator.class, BerthFactory.class.getClassLoader())
                .findFirst()
                .map(decorator -> decorator.decorate(source))
                .orElse(source);
        return requireNonNull(constructor).create(plan, decorated, stopwatch);
    }
}
