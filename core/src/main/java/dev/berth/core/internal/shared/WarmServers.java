package dev.berth.core.internal.shared;

import dev.berth.core.internal.warm.HostOwner;
import dev.berth.core.internal.warm.ProjectHosts;
import dev.berth.core.internal.warm.StartCommand;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What the Maven goals can do to the servers that outlive a project's runs. */
public final class WarmServers {
    private WarmServers() {}

    /** Returns one line for each running container, and for each archive that was deployed by hand. */
    public static List<String> status(Path project) {
        return ProjectHosts.status(project);
    }

    /** Ends them all, and returns their last status. */
    public static List<String> stop(Path project) {
        return ProjectHosts.stop(project);
    }

    /**
     * Returns the system properties with which a run keeps its managed servers warm for as long as this JVM lives. They
     * replace those that an earlier run of the same user has left with other settings.
     */
    public static Map<String, String> propertiesToKeepForThisJvm(int user) {
        return HostOwner.thisJvm(user).properties();
    }

    /** Ends the servers that runs with those properties have left in a project. */
    public static void stopThoseOfThisJvm(Path project, int user) {
        if (Files.isDirectory(project)) {
            ProjectHosts.stop(project, HostOwner.thisJvm(user));
        }
    }

    /** Returns the program that starts them. It must run in the project's folder, on its test class path. */
    public static Class<?> startProgram() {
        return StartCommand.class;
    }

    /** Writes system properties to that program's input, since some are too secret for a command line. */
    public static void send(Map<String, String> properties, OutputStream input) throws IOException {
        StartCommand.send(properties, input);
    }
}
