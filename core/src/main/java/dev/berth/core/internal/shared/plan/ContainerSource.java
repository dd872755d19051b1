package dev.berth.core.internal.shared.plan;

import dev.berth.core.internal.shared.plan.RunPlan.ContainerPlan;
import dev.berth.spi.Container;
import java.util.Map;
import java.util.ServiceLoader;

/** Where the containers of a run come from: their adapters in this JVM, or a host that keeps them warm. */
public interface ContainerSource {

    /** Wraps the source of a test run. */
    interface Decorator {
        /** Returns the decorator that a module on the class path provides, or one that changes nothing. */
        static Decorator installed() {
            return ServiceLoader.load(Decorator.class, Decorator.class.getClassLoader())
                    .findFirst()
                    .orElse(source -> source);
        }

        ContainerSource decorate(ContainerSource source);
    }

    Container create(ContainerPlan plan, Map<String, String> overrides);

    /** Whether a container is left running when the run ends. */
    default boolean keeps(ContainerPlan plan) {
        return false;
    }

    /** Ends the run. */
    default void release() {}
}
