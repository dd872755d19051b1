package dev.berth.maven;

import dev.berth.core.internal.shared.WarmServers;
import dev.berth.spi.ContainerException;
import java.io.File;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apiguardian.api.API;

/** Lists the project's servers that {@code berth:start} or {@code -Dberth.reuse} has left running. */
@Mojo(name = "status", threadSafe = true)
@API(status = API.Status.INTERNAL)
public class StatusMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project.basedir}", readonly = true)
    private File project;

    /** Called by Maven. */
    public StatusMojo() {}

    @Override
    public void execute() throws MojoExecutionException {
        try {
            List<String> lines = WarmServers.status(project.toPath());
            (lines.isEmpty() ? List.of("No server of this project is running") : lines).forEach(getLog()::info);
        } catch (ContainerException e) {
            throw new MojoExecutionException(e.getMessage() + ". berth:stop ends it", e);
        }
    }
}
