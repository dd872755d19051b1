package dev.berth.support.lifecycle;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;

/** Makes libraries in the test JVM say only what is wrong, unless the user has configured their loggers. */
@API(status = API.Status.INTERNAL)
public final class QuietLoggers {
    /** The logging system forgets a logger, and its level, unless somebody holds it. */
    private static final Set<java.util.logging.Logger> HELD = ConcurrentHashMap.newKeySet();

    private QuietLoggers() {}

    /** Quietens the named loggers and their children. */
    public static void quieten(List<String> names) {
        for (String name : names) {
            java.util.logging.Logger logger = java.util.logging.Logger.getLogger(name);
            if (logger.getLevel() == null && HELD.add(logger)) {
                logger.setLevel(java.util.logging.Level.WARNING);
            }
        }
    }
}
