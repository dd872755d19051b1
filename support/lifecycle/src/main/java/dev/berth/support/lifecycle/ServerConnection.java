package dev.berth.support.lifecycle;

import dev.berth.spi.ContainerException;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The management interface of a running server, whoever started it. A managed adapter returns one from its boot, and a
 * remote adapter from the function that it gives to {@link RemoteServer}.
 *
 * <p>Its methods are called from several threads at once. None takes or returns null, and each must end by itself.
 */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public interface ServerConnection extends AutoCloseable {
    /** Asks the server for its name, its version and the address of its HTTP listener. */
    ServerInfo describe();

    /**
     * Deploys an archive so that it sees the request's test libraries, and returns once it serves requests. A failed
     * deployment must leave nothing in the server.
     *
     * @throws DeploymentException with the server's own words, if it rejects the archive
     * @throws ContainerException if the server cannot be reached
     */
    ServerDriver.Installed deploy(DeploymentRequest request);

    /** Returns whether the server answers a trivial question within a few seconds. This is how a freeze is found. */
    boolean answers();

    /** Waits briefly, before a kill or pause, for work that follows an answered request, such as replication. */
    default void settle() {}

    /** Asks the server to end its process, without waiting. It is used where no signal can, as on Windows. */
    void requestShutdown();

    /** Returns the server's own handle of the given type. */
    default <T> Optional<T> handle(Class<T> type) {
        return Optional.empty();
    }

    /** Removes the test libraries from a server that lives on, and disconnects. */
    @Override
    void close();
}
