package dev.berth.spi;

import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** One instance of a server, which is either stopped or running and is safe to use from several threads. */
@API(status = API.Status.STABLE, since = "0.1.0")
public interface Container {

    /**
     * Starts the server and returns once it accepts deployments.
     *
     * @throws ContainerException if it cannot start; the container is then stopped
     * @throws IllegalStateException if it is running
     */
    ServerInfo start();

    /**
     * Deploys an archive and returns once it serves requests.
     *
     * @throws DeploymentException if the server rejects the archive; a {@link NoVerdictException} if it was not tried
     * @throws ContainerException if the server cannot be reached, refuses the user, or runs out of time or memory
     * @throws IllegalStateException if the container is stopped
     */
    Deployed deploy(DeploymentRequest request);

    /**
     * Removes the archive of the given name, and does nothing if this container has not deployed one.
     *
     * @throws IllegalStateException if the container is stopped
     */
    void undeploy(String archiveName);

    /** Removes all deployments and stops the server, and does nothing if it is stopped. */
    void stop();

    /**
     * Finds out whether a server that was started still runs. If not, {@link #stop()} clears up after it.
     *
     * @throws ContainerException if it has died, or was killed because it froze
     */
    default void checkAlive() {}

    /** Returns the running server's own handle of the given type, such as a management client, if it has one. */
    default <T> Optional<T> handle(Class<T> type) {
        return Optional.empty();
    }

    /** Returns the properties with which a container of the same adapter, in another JVM, joins this running server. */
    default Map<String, String> attachSettings() {
        return Map.of();
    }

    /**
     * Freezes the server's process: its connections stay open, and nothing answers.
     *
     * @throws UnsupportedOperationException unless the adapter declares {@link Capability#PAUSE}
     */
    default void pause() {
        throw new UnsupportedOperationException("This container owns no process that could be paused");
    }

    /** Lets a paused server go on, and does nothing if it is not paused. */
    default void resume() {}

    /**
     * Ends the server's process at once, without running its shutdown hooks.
     *
     * @throws UnsupportedOperationException unless the adapter declares {@link Capability#KILL}
     */
    default void kill() {
        throw new UnsupportedOperationException("This container owns no process, so it can be stopped but not killed");
    }
}
