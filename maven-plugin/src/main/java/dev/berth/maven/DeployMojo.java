package dev.berth.maven;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Deploys the project's artifact, in place of an earlier one, starting the containers if need be. The addresses in
 * {@code berth.url} and {@code berth.url.<qualifier>} then end in its context root.
 */
@Mojo(
        name = "deploy",
        defaultPhase = LifecyclePhase.PRE_INTEGRATION_TEST,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
@API(status = API.Status.INTERNAL)
public class DeployMojo extends StartMojo {
    /** The file or folder to deploy. */
    @Parameter(
            property = "berth.archive",
            defaultValue =
                    "${project.build.directory}/${project.build.finalName}.${project.artifact.artifactHandler.extension}")
    private File archive;

    /** The member of a group that gets it, instead of all. */
    @Parameter(property = "berth.container")
    private @Nullable String container;

    /** Called by Maven. */
    public DeployMojo() {}

    @Override
    List<String> deployment() throws MojoFailureException {
        if (!archive.exists()) {
            throw new MojoFailureException(
                    "There is no " + archive + ". Build it first, as with: mvn package berth:deploy");
        }
        return Stream.concat(Stream.of(archive.getAbsolutePath()), Stream.ofNullable(container))
                .toList();
    }
}
