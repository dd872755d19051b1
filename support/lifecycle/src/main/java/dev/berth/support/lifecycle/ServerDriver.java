package dev.berth.support.lifecycle;

import dev.berth.spi.Container;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Starts one server, deploys to it and stops it, without keeping track of its state. Wrapped in a
 * {@link GuardedContainer}, it is started only when stopped, and gets deployments only while running.
 *
 * <p>Implement it directly for an embedded server. {@link RemoteServer} and {@code ManagedServer} implement it for the
 * other modes.
 */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public interface ServerDriver {

    /** Starts the server. If this fails, {@link #stop()} is called to clear up. */
    ServerInfo start();

    /** Deploys an archive whose name is free, and leaves nothing behind if that fails. */
    Installed deploy(DeploymentRequest request);

    /** Stops the server, or as much of it as has started. */
    void stop();

    /** Tells, with the evidence, what became of a started server that no longer runs. */
    default Optional<String> death() {
        return Optional.empty();
    }

    /** Ends the server's process at once, and clears up as {@link #stop()} does. */
    default void kill() {
        throw new UnsupportedOperationException("This container owns no process, so it can be stopped but not killed");
    }

    /** See {@link Container#attachSettings()}. */
    default Map<String, String> attachSettings() {
        return Map.of();
    }

    /** Freezes the server's process, or lets it go on. */
    default void setPaused(boolean paused) {
        if (paused) {
            throw new UnsupportedOperationException("This container owns no process that could be paused");
        }
    }

    /** Returns the server's own handle of the given type. */
    default <T> Optional<T> handle(Class<T> type) {
        return Optional.empty();
    }

    /**
     * An archive in a server.
     *
     * @param deployed what the server did with it
     * @param removal takes it out again, and is run once
     */
    record Installed(Deployed deployed, Runnable removal) {}
}
