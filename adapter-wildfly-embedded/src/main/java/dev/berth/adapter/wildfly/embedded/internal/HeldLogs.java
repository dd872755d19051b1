package dev.berth.adapter.wildfly.embedded.internal;

import dev.berth.support.lifecycle.QuietLoggers;
import java.lang.reflect.Method;
import java.util.List;

/** On a class path, JBoss Modules takes over {@link System.Logger} and holds back every message until a server boots. */
final class HeldLogs {
    private HeldLogs() {}

    static void release() {
        try {
            Method activate = Class.forName("org.jboss.modules.ModuleLoggerFinder")
                    .getDeclaredMethod("activate", ClassLoader.class);
            activate.setAccessible(true);
            QuietLoggers.quieten(List.of("org.jboss.modules"));
            activate.invoke(null, HeldLogs.class.getClassLoader());
        } catch (ReflectiveOperationException otherRelease) {
            // Then the messages come with the boot.
        }
    }
}
