package dev.berth.support.process;

import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Settings;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One life of a launched server, from its boot to its end. */
final class ServerRun {
    private static final Logger LOG = System.getLogger("dev.berth");
    private static final Duration POLL = Duration.ofMillis(25);

    /** Asked to stop, or sent SIGTERM. */
    private static final Set<Integer> GRACEFUL_EXITS = Set.of(0, 143);

    private final String name;
    private final Settings settings;
    private final ServerProduct.Boot boot;
    private final ServerJvm jvm;
    private final boolean debugged;
    private final ServerLog log;
    private final ServerProcess process;
    private @Nullable ServerProcess companion;
    private volatile @Nullable Heartbeat heartbeat;
    private volatile boolean ready;
    private volatile boolean frozen;
    private volatile boolean paused;

    ServerRun(ContainerRequest request, ServerProduct.Boot boot, Path folder, ServerJvm jvm) {
        this.name = request.name();
        this.settings = request.settings();
        this.boot = boot;
        this.jvm = jvm;
        this.debugged = jvm.isDebugged();
        this.log = new ServerLog(name, settings.get(ProcessSettings.OUTPUT_TO_CONSOLE));
        try {
            boot.companion().ifPresent(command -> companion = new ServerProcess(command, folder, log));
            this.process = new ServerProcess(boot.command(), folder, log);
        } catch (RuntimeException e) {
            Optional.ofNullable(companion).ifPresent(ServerProcess::kill);
            log.close();
            throw e;
        }
    }

    void awaitReady() {
        Duration limit = settings.get(ProcessSettings.STARTUP_TIMEOUT);
        try {
            poll(limit);
            boot.configure(limit);
        } catch (ContainerException e) {
            throw new ContainerException(e.getMessage() + "\n" + log.quote(), e.getCause());
        }
        ready = true;
        if (!debugged) {
            heartbeat = new Heartbeat(this::answers, settings.get(ProcessSettings.FREEZE_TIMEOUT), this::killAsFrozen);
        }
    }

    private void poll(Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        do {
            OptionalInt exit = process.awaitExit(POLL);
            if (exit.isPresent()) {
                throw new ContainerException(
                        "the server ended during its boot, with exit code " + exit.getAsInt() + ".");
            }
            if (!debugged && deadline - System.nanoTime() < 0) {
                throw new ContainerException("the server was not ready after " + limit.toSeconds()
                        + " s, and is killed. If it needs longer, raise " + ProcessSettings.STARTUP_TIMEOUT + ".");
            }
        } while (!boot.isReady());
    }

    Map<String, String> attachSettings() {
        return boot.attachSettings();
    }

    void settle() {
        if (!paused && process.awaitExit(Duration.ZERO).isEmpty()) {
            boot.connection().settle();
        }
    }

    boolean isPaused() {
        return paused;
    }

    synchronized void setPaused(boolean wanted) {
        if (wanted) {
            settle();
        }
        if (wanted != paused && process.awaitExit(Duration.ZERO).isEmpty()) {
            process.signal(wanted ? "STOP" : "CONT");
        }
        paused = wanted;
    }

    private boolean answers() {
        return paused || boot.connection().answers();
    }

    private void killAsFrozen() {
        if (process.awaitExit(Duration.ZERO).isEmpty()) {
            frozen = true;
            process.kill();
        }
    }

    /** While the server is silent this waits for its answer or its end, one of which the heartbeat ensures. */
    Optional<String> death() {
        OptionalInt exit = process.awaitExit(Duration.ZERO);
        while (exit.isEmpty() && !answers()) {
            exit = process.awaitExit(Duration.ofSeconds(1));
            if (heartbeat == null) {
                break;
            }
        }
        if (exit.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of((frozen
                        ? "the server gave no answer for "
                                + settings.get(ProcessSettings.FREEZE_TIMEOUT).toSeconds() + " s ("
                                + ProcessSettings.FREEZE_TIMEOUT + "), and was killed. "
                        : "the server ended with exit code " + exit.getAsInt() + ". ")
                + log.quote());
    }

    /** Lets the server run its shutdown hooks, for as long as the settings allow. */
    void shutDown() {
        stopHeartbeat();
        if (!ready || process.awaitExit(Duration.ZERO).isPresent()) {
            return;
        }
        Duration limit = settings.get(ProcessSettings.STOP_TIMEOUT);
        if (!process.terminate()) {
            boot.connection().requestShutdown();
        }
        OptionalInt exit = process.awaitExit(limit);
        if (exit.isPresent() && GRACEFUL_EXITS.contains(exit.getAsInt())) {
            jvm.endedGracefully();
            boot.endedGracefully();
        } else if (exit.isEmpty()) {
            LOG.log(
                    Level.WARNING,
                    () -> "Berth: '" + name + "' did not shut down within " + limit.toSeconds() + " s, and is killed. "
                            + log.quote());
        }
    }

    void kill() {
        stopHeartbeat();
        try (log) {
            Optional.ofNullable(companion).ifPresent(ServerProcess::kill);
            process.kill();
        }
    }

    private void stopHeartbeat() {
        Optional.ofNullable(heartbeat).ifPresent(Heartbeat::stop);
        heartbeat = null;
    }
}
