package dev.berth.support.tomcat.server;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.catalina.LifecycleException;
import org.apiguardian.api.API;

/** Tomcat logs why a context failed and then says only that it did, so the log of the deploying thread is the cause. */
@API(status = API.Status.INTERNAL)
public final class StartupErrors extends Handler implements AutoCloseable {
    private final List<Logger> loggers = new CopyOnWriteArrayList<>();
    private final CopyOnWriteArrayList<LogRecord> records = new CopyOnWriteArrayList<>();

    /** Does not listen yet. */
    public StartupErrors() {}

    /** Hears a logger and its children until this is closed. */
    public StartupErrors listenTo(Logger logger) {
        loggers.add(logger);
        logger.addHandler(this);
        return this;
    }

    @Override
    public void publish(LogRecord record) {
        if (record.getLevel().intValue() >= Level.SEVERE.intValue()) {
            records.addIfAbsent(record);
        }
    }

    /** Returns the first failure that a thread has logged, without Tomcat's wrappers. */
    public Optional<Throwable> firstCause(Thread deployer) {
        return of(deployer)
                .map(LogRecord::getThrown)
                .filter(Objects::nonNull)
                .findFirst()
                .map(StartupErrors::unwrapped);
    }

    /** Returns what a thread has logged, as the end of a message. */
    public String quote(Thread deployer) {
        List<String> messages = of(deployer).map(LogRecord::getMessage).toList();
        return messages.isEmpty() ? "" : "\nTomcat's log says:\n  " + String.join("\n  ", messages);
    }

    private Stream<LogRecord> of(Thread thread) {
        return records.stream().filter(record -> record.getLongThreadID() == thread.getId());
    }

    /** Returns the failure inside those that only say that a part of Tomcat did not start. */
    public static Throwable unwrapped(Throwable thrown) {
        Throwable cause = thrown.getCause();
        boolean isWrapper = thrown instanceof LifecycleException || cause instanceof LifecycleException;
        return isWrapper && cause != null ? unwrapped(cause) : thrown;
    }

    @Override
    public void flush() {
        // Records are kept, not written.
    }

    @Override
    public void close() {
        loggers.forEach(logger -> logger.removeHandler(this));
    }
}
