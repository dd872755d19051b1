package dev.berth.support.process;

import dev.berth.spi.Container;
import dev.berth.spi.ContainerException;
import dev.berth.support.lifecycle.Connection;
import dev.berth.support.lifecycle.Ports;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** What differs between the kinds of server that Berth launches. */
public interface Product {
    /** Fills a private folder for one run of the server. */
    Boot prepare(Path folder, Jvm jvm, Ports ports);

    /** Connects to a server that somebody else runs where this one would listen, if there is one. */
    Optional<Connection> connectToRunningServer();

    /** One run of a server. */
    interface Boot {
        /** Returns the command that launches it. */
        Command command();

        /** Returns the command of a process that lives as long as the server, such as its database. */
        default Optional<Command> companion() {
            return Optional.empty();
        }

        /** Returns the connection, which is of use once the server is ready and is closed however the boot ends. */
        Connection connection();

        /**
         * Returns whether the server has finished booting; it is asked until it has.
         *
         * @throws ContainerException if waiting is pointless, as when another server answers
         */
        boolean isReady();

        /** See {@link Container#attachSettings()}. */
        default Map<String, String> attachSettings() {
            return Map.of();
        }

        /** Runs the user's commands in the booted server. */
        void configure(Duration limit);
    }
}
