package dev.berth.adapter.tomcat.embedded.internal;

import static java.util.stream.Collectors.joining;

import dev.berth.spi.DeploymentException;
import dev.berth.support.lifecycle.Causes;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Tomcat logs why a context failed and then says only that it did, so the log of the deploying thread is the cause. */
final class StartupErrors extends Handler implements AutoCloseable {

    private static final Logger TOMCAT = Logger.getLogger("org.apache");

    private final Thread deployer = Thread.currentThread();
    private final List<String> messages = new ArrayList<>();
    private final List<Throwable> causes = new ArrayList<>();

    private StartupErrors() {}

    static StartupErrors listen() {
        StartupErrors errors = new StartupErrors();
        TOMCAT.addHandler(errors);
        return errors;
    }

    void add(Throwable cause) {
        causes.add(cause);
    }

    @Override
    public void publish(LogRecord record) {
        if (deployer.equals(Thread.currentThread()) && record.getLevel().intValue() >= Level.SEVERE.intValue()) {
            messages.add(record.getMessage());
            if (record.getThrown() != null) {
                add(record.getThrown());
            }
        }
    }

    DeploymentException toException() {
        String log =
                messages.isEmpty() ? "" : messages.stream().collect(joining("\n  ", "\nTomcat's log says:\n  ", ""));
        if (causes.isEmpty()) {
            return new DeploymentException("its context did not start" + log);
        }
        return new DeploymentException(Causes.describe(causes.get(0)) + log, causes.get(0));
    }

    @Override
    public void flush() {
        // Records are kept, not written.
    }

    @Override
    public void close() {
        TOMCAT.removeHandler(this);
    }
}
