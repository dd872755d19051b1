package dev.berth.adapter.wildfly.embedded.internal;

import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.modules.ModuleLoadException;
import org.jboss.modules.ModuleLoader;
import org.jspecify.annotations.Nullable;

/**
 * WildFly's EJB subsystem remembers two services in static fields. At the next boot in the same JVM it removes them
 * from the container that is gone, and waits for that for ever.
 */
final class StaleServices {
    private static final String HANDLER = "org.jboss.as.ejb3.subsystem.EJB3SubsystemDefaultCacheWriteHandler";

    private StaleServices() {}

    static void forget(ModuleLoader modules) {
        try {
            Class<?> handler =
                    modules.loadModule("org.jboss.as.ejb3").getClassLoader().loadClass(HANDLER);
            for (String constant : List.of("SFSB_CACHE", "SFSB_PASSIVATION_DISABLED_CACHE")) {
                ((AtomicReference<?>) read(handler, "remover", read(handler, constant, null))).set(null);
            }
        } catch (ModuleLoadException | ReflectiveOperationException absent) {
            // A release without these fields does not have the fault.
        }
    }

    private static Object read(Class<?> owner, String name, @Nullable Object instance)
            throws ReflectiveOperationException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field.get(instance);
    }
}
