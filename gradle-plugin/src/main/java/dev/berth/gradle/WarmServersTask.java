package dev.berth.gradle;

import dev.berth.core.internal.shared.WarmServers;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;

/** Lists or stops the servers that outlive a project's test runs. */
@UntrackedTask(because = "It acts on processes")
@API(status = API.Status.INTERNAL)
public abstract class WarmServersTask extends DefaultTask {
    /** Called by Gradle. */
    public WarmServersTask() {}

    /** The folder in which the tests run. */
    @Internal
    public abstract DirectoryProperty getFolder();

    /** Whether to stop the servers. */
    @Internal
    public abstract Property<Boolean> getStops();

    /** Called by Gradle. */
    @TaskAction
    public void run() {
        Path folder = getFolder().get().getAsFile().toPath();
        boolean stops = getStops().get();
        List<String> servers = stops ? WarmServers.stop(folder) : WarmServers.status(folder);
        getLogger()
                .quiet(
                        servers.isEmpty()
                                ? "No server of this project is running"
                                : (stops ? "Stopped " : "") + String.join("\n", servers));
    }
}
