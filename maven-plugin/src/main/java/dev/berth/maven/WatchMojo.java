package dev.berth.maven;

import dev.berth.watch.internal.shared.Watcher;
import java.io.IOException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apiguardian.api.API;

/** Runs the tests, and then compiles each file that is saved and runs the tests that it affects, until it is stopped. */
@Mojo(name = "watch", aggregator = true, threadSafe = true)
@API(status = API.Status.INTERNAL)
public class WatchMojo extends AbstractMojo {
    @Parameter(defaultValue = "${session}", readonly = true)
    private MavenSession session;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    private String version;

    /** Called by Maven. */
    public WatchMojo() {}

    @Override
    public void execute() throws MojoExecutionException {
        try {
            new Watcher(new WatchedBuild(session, version, System.out), System.in, System.out).watch();
        } catch (IOException e) {
            throw new MojoExecutionException("The project cannot be watched: " + e, e);
        }
    }
}
