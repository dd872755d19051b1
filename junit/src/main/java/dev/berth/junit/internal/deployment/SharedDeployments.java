package dev.berth.junit.internal.deployment;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The archives that outlast their first class. They end with their server. */
public final class SharedDeployments {
    private final ArchiveNames names;
    private final Map<Method, SharedArchive> archives = new ConcurrentHashMap<>();

    public SharedDeployments(ArchiveNames names) {
        this.names = names;
    }

    SharedArchive of(Method method) {
        return archives.computeIfAbsent(method, absent -> new SharedArchive(method, names));
    }
}
