package dev.berth.spi.internal.shared;

import java.lang.reflect.Method;

/** On a class path, JBoss Modules takes over {@link System.Logger} and holds back every message until a server boots. */
public final class HeldLogs {
    private HeldLogs() {}

    /** Lets those messages through, and all later ones. */
    public static void release() {
        Class<?> finder = System.LoggerFinder.getLoggerFinder().getClass();
        if (!finder.getName().equals("org.jboss.modules.ModuleLoggerFinder")) {
            return;
        }
        try {
            Method activate = finder.getDeclaredMethod("activate", ClassLoader.class);
            activate.setAccessible(true);
            activate.invoke(null, finder.getClassLoader());
        } catch (ReflectiveOperationException | RuntimeException e) {
            System.err.println("Berth: JBoss Modules holds back Berth's log, warnings too. Take"
                    + " org.jboss.modules:jboss-modules off the test class path to see it. " + e);
        }
    }
}
