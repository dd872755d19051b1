package dev.berth.maven;

import dev.berth.core.internal.shared.WarmServers;
import java.io.File;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apiguardian.api.API;

/** Stops the project's servers that {@code berth:start} or {@code -Dberth.reuse} has left running. */
@Mojo(name = "stop", defaultPhase = LifecyclePhase.POST_INTEGRATION_TEST, threadSafe = true)
@API(status = API.Status.INTERNAL)
public class StopMojo extends AbstractMojo {
    /** Does nothing. */
    @Parameter(property = "berth.skip", defaultValue = "${skipTests}")
    private boolean skip;

    @Parameter(defaultValue = "${project.basedir}", readonly = true)
    private File project;

    /** Called by Maven. */
    public StopMojo() {}

    @Override
    public void execute() {
        if (!skip) {
            List<String> stopped = WarmServers.stop(project.toPath());
            getLog().info(
                            stopped.isEmpty()
                                    ? "No server of this project was running"
                                    : "Stopped " + String.join("\n", stopped));
        }
    }
}
