package dev.berth.adapter.glassfish.embedded.internal;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.glassfish.api.event.Events;
import org.glassfish.embeddable.GlassFish;
import org.glassfish.embeddable.GlassFishException;

/**
 * GlassFish 7.0.25 fails to unregister the event listeners of each {@code deploy}, which then keep its class loader in
 * the test JVM. They are dropped whenever no deployment is under way.
 */
final class SpentListeners {
    private static final Set<String> OF_ONE_DEPLOY = Set.of(
            "org.glassfish.deployment.admin.DeployCommand",
            "org.glassfish.internal.data.ApplicationInfo$DeploymentFailedListener");

    private final GlassFish server;
    private int underWay;

    SpentListeners(GlassFish server) {
        this.server = server;
    }

    <T> T droppedAfter(Supplier<T> deployment) {
        synchronized (this) {
            underWay++;
        }
        try {
            return deployment.get();
        } finally {
            dropIfIdle();
        }
    }

    private synchronized void dropIfIdle() {
        if (--underWay > 0) {
            return;
        }
        try {
            if (read(server.getService(Events.class), "listeners") instanceof Map<?, ?> listeners) {
                for (Object wrapper : List.copyOf(listeners.keySet())) {
                    if (OF_ONE_DEPLOY.contains(
                            read(wrapper, "eventListener").getClass().getName())) {
                        listeners.remove(wrapper);
                    }
                }
            }
        } catch (GlassFishException | ReflectiveOperationException otherRelease) {
            // Without these fields it does not have the fault.
        }
    }

    private static Object read(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }
}
