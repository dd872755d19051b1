package dev.berth.core.internal;

import dev.berth.core.internal.descriptor.RunPlan.ContainerPlan;
import dev.berth.spi.Container;
import java.util.Map;
import java.util.ServiceLoader;

/** Where the containers of a run come from: their adapters in this JVM, or a host that keeps them warm. */
public interface ContainerSource {
    /** Asks the adapters, and stops all at the end. */
    ContainerSource LOCAL = (plan, overrides) -> plan.withOverrides(overrides).create();

    /** Wraps the source of each test run; found by {@link ServiceLoader}. */
    interface Decorator {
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
