package dev.berth.core.internal.warm;

import dev.berth.spi.ContainerException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Asks and ends the hosts of one project. */
public final class ProjectHosts {
    private static final Duration EXIT_PATIENCE = Duration.ofMinutes(2);

    private ProjectHosts() {}

    /** One line for each running container and each archive that was deployed by hand. */
    public static List<String> status(Path project) {
        return hostsOf(project, directory -> true).stream()
                .flatMap(host -> host.call(HostRequest.ToHost.STATUS).stream())
                .toList();
    }

    /** Ends all of the project's hosts, and returns their last status. */
    public static List<String> stop(Path project) {
        return stop(project, directory -> true);
    }

    public static void stop(Path project, HostOwner owner) {
        stop(project, owner::owns);
    }

    static List<String> stop(Path project, Predicate<HostDirectory> which) {
        List<String> stopped = new ArrayList<>();
        for (HostLink host : hostsOf(project, which)) {
            try {
                stopped.addAll(host.call(HostRequest.ToHost.EXIT));
                host.process()
                        .onExit()
                        .orTimeout(EXIT_PATIENCE.toSeconds(), TimeUnit.SECONDS)
                        .join();
            } catch (ContainerException | CompletionException unresponsive) {
                host.process().destroyForcibly();
            }
        }
        return stopped;
    }

    private static List<HostLink> hostsOf(Path project, Predicate<HostDirectory> which) {
        return HostDirectory.allOf(HostDirectory.realPathOf(project)).stream()
                .filter(which)
                .flatMap(directory -> directory.host().stream())
                .toList();
    }
}
