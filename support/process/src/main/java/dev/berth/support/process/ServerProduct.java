package dev.berth.support.process;

import dev.berth.spi.Container;
import dev.berth.spi.ContainerException;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerConnection;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What a managed adapter knows of its kind of server: how to configure one, launch it and talk to it.
 *
 * <p>Pass an instance to {@link ManagedServer#container}, which supplies the rest: the private folder, the process,
 * its log, the time limits, and clean-up after the test JVM was killed. No method takes or returns null.
 */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public interface ServerProduct {
    /**
     * Prepares one run of the server, without starting it. It is called for each start of the container.
     *
     * @param folder an empty folder for this run's configuration and data, which is deleted afterwards
     * @param jvm the JVM that the user has chosen, which makes the start of the command line
     * @param ports gives free ports, and the same ones again at a restart
     * @throws ContainerException if a setting cannot be honoured; the message should say what to change
     */
    Boot prepare(Path folder, ServerJvm jvm, PortAllocator ports);

    /**
     * Connects to a server that somebody else runs where this one would listen. It is called only if the user has set
     * {@code allowConnectingToRunningServer}.
     *
     * @return the connection, or nothing to have a server launched
     */
    default Optional<ServerConnection> connectToRunningServer() {
        return Optional.empty();
    }

    /** One run of a server, from its launch until it is ready. */
    interface Boot {
        /** Returns the command that launches the server. It must stay in the foreground, and log to its output. */
        ProcessCommand command();

        /** Returns the command of a second process that lives as long as the server, such as its database. */
        default Optional<ProcessCommand> companion() {
            return Optional.empty();
        }

        /**
         * Returns the connection to this run's server, the same one each time. It is asked for before the launch, so
         * it must not connect until it is used. It is closed however the boot ends.
         */
        ServerConnection connection();

        /**
         * Returns whether the server accepts deployments. It is asked every few milliseconds until it does, the
         * process ends, or {@link ProcessSettings#STARTUP_TIMEOUT} has passed.
         *
         * @throws ContainerException if waiting is pointless, as when another server answers
         */
        boolean isReady();

        /** Returns the properties that {@link Container#attachSettings()} describes; by default there are none. */
        default Map<String, String> attachSettings() {
            return Map.of();
        }

        /**
         * Runs the user's commands in the server, once it is ready and before anything is deployed.
         *
         * @param limit how long that may take
         * @throws ContainerException if one fails, which fails the start
         */
        default void configure(Duration limit) {}

        /** Is called when the server has shut down in good order, while its folder is still there. */
        default void endedGracefully() {}
    }
}
