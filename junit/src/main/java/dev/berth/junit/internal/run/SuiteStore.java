package dev.berth.junit.internal.run;

import dev.berth.core.internal.shared.util.Cleanups;
import dev.berth.junit.internal.sides.OnClose;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Keeps what all classes of a launcher session share. Before release 5.13, JUnit has no store for that. */
public final class SuiteStore implements LauncherSessionListener {

    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(SuiteStore.class);
    private static final boolean JUNIT_HAS_STORE = Stream.of(ExtensionContext.class.getDeclaredClasses())
            .anyMatch(type -> type.getSimpleName().equals("StoreScope"));
    private static final ThreadLocal<@Nullable Session> CURRENT = new InheritableThreadLocal<>();

    private record Session(@Nullable Session outer, Map<Object, SuiteRun> suites) {}

    private final Map<LauncherSession, Session> sessions = new ConcurrentHashMap<>();

    /** Called by JUnit's launcher. */
    public SuiteStore() {}

    static SuiteRun get(ExtensionContext context, Object key, Supplier<SuiteRun> opener) {
        Session session = CURRENT.get();
        if (session != null) {
            return session.suites().computeIfAbsent(key, absent -> opener.get());
        }
        ExtensionContext.Store store = JUNIT_HAS_STORE
                ? context.getStore(ExtensionContext.StoreScope.LAUNCHER_SESSION, NAMESPACE)
                : context.getRoot().getStore(NAMESPACE);
        return (SuiteRun) store.getOrComputeIfAbsent(key, absent -> new OnClose<>(opener.get()), OnClose.class)
                .resource();
    }

    @Override
    public void launcherSessionOpened(LauncherSession opened) {
        if (!JUNIT_HAS_STORE) {
            Session session = new Session(CURRENT.get(), new ConcurrentHashMap<>());
            sessions.put(opened, session);
            CURRENT.set(session);
        }
    }

    @Override
    public void launcherSessionClosed(LauncherSession closed) {
        Session session = sessions.remove(closed);
        if (session != null) {
            CURRENT.set(session.outer());
        }
        // A launcher in a server has no suites, and lacks the client's classes.
        if (session != null && !session.suites().isEmpty()) {
            try (Cleanups all = new Cleanups()) {
                session.suites().values().forEach(suite -> all.add(suite::close));
            }
        }
    }
}
