package dev.berth.runtime.internal.shared.output;

import static java.util.Objects.requireNonNull;

import dev.berth.runtime.internal.shared.ReflectiveCalls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.ConsoleHandler;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Leads log records into the {@link Transcript} of their thread. A logging library that prints needs none of this, but
 * a handler of {@code java.util.logging} holds the stream that it found at its start, or writes only to a file.
 */
final class LogCapture implements AutoCloseable {
    private static final Map<Object, Tap> TAPS = new HashMap<>();

    private final List<Logger> roots;

    private LogCapture(List<Logger> roots) {
        this.roots = roots;
    }

    static LogCapture begin() {
        List<Logger> roots = Stream.concat(Stream.of(Logger.getLogger("")), rootOfJBoss().stream())
                .toList();
        synchronized (TAPS) {
            roots.forEach(root -> TAPS.computeIfAbsent(keyOf(root), absent -> new Tap(root)).users++);
        }
        return new LogCapture(roots);
    }

    /** JBoss's log manager makes a new object for the same logger each time. */
    private static Object keyOf(Logger root) {
        return ReflectiveCalls.has(root, "getLogContext")
                ? requireNonNull(ReflectiveCalls.call(root, "getLogContext"))
                : root;
    }

    /** An embedded WildFly has its loggers beside the JDK's. Deployments see its log manager only through this facade. */
    private static Optional<Logger> rootOfJBoss() {
        ClassLoader deployment = Thread.currentThread().getContextClassLoader();
        if (deployment == null || !deployment.getClass().getName().startsWith("org.jboss.modules.")) {
            return Optional.empty();
        }
        return ReflectionSupport.tryToLoadClass("org.jboss.logging.Logger", deployment)
                .andThen(facade ->
                        ReflectionSupport.tryToLoadClass("org.jboss.logmanager.LogContext", facade.getClassLoader()))
                .andThenTry(contexts -> (Logger)
                        ReflectiveCalls.call(contexts.getMethod("getLogContext").invoke(null), "getLogger", ""))
                .toOptional();
    }

    @Override
    public void close() {
        synchronized (TAPS) {
            roots.forEach(root -> TAPS.computeIfPresent(keyOf(root), (same, tap) -> tap.release() ? null : tap));
        }
    }

    /** What is changed in one root logger while any transcript is open. */
    private static final class Tap {
        private final List<Runnable> undo = new ArrayList<>();
        private int users;

        Tap(Logger root) {
            boolean isCovered = false;
            for (Handler handler : root.getHandlers()) {
                String type = handler.getClass().getName();
                if (handler instanceof ConsoleHandler) {
                    undo.add(ConsoleFilter.divert(handler));
                    isCovered = true;
                } else if (type.endsWith(".ConsoleHandler") || type.endsWith(".SimpleLogHandler")) {
                    // WildFly's and GlassFish's. The client may show their output, which would repeat each line.
                    undo.add(ConsoleFilter.mute(handler));
                } else if (type.endsWith("BridgeHandler")) {
                    // SLF4J or Log4j gets the records, and prints what the user wants printed.
                    isCovered = true;
                }
            }
            if (!isCovered) {
                Handler own = new TranscriptHandler();
                root.addHandler(own);
                undo.add(() -> root.removeHandler(own));
            }
        }

        /** Returns whether that was the last user. */
        boolean release() {
            users--;
            if (users == 0) {
                undo.forEach(Runnable::run);
            }
            return users == 0;
        }
    }
}
