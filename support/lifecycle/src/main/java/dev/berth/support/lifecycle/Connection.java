package dev.berth.support.lifecycle;

import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import java.util.Optional;

/** The management side of a running server, whoever started it. */
public interface Connection extends AutoCloseable {
    /** Asks the server for its name and address. */
    ServerInfo describe();

    /** Deploys an archive, and leaves nothing behind if that fails. */
    Server.Installed deploy(DeploymentRequest request);

    /** Returns whether the server answers a trivial question within a few seconds. */
    boolean answers();

    /** Lets the server finish, briefly, what belongs to requests that it has already answered. */
    default void settle() {}

    /** Asks the server to end its process, and does not wait for that. */
    void requestShutdown();

    /** Returns the server's own handle of the given type. */
    default <T> Optional<T> handle(Class<T> type) {
        return Optional.empty();
    }

    /** Removes the test libraries from a server that lives on, and disconnects. */
    @Override
    void close();
}
