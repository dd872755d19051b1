package dev.berth.maven;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Starts the selected containers of mode {@code suite}, and leaves them running until {@code berth:stop}. Sets the
 * project's properties {@code berth.url} and {@code berth.url.<qualifier>}.
 */
@Mojo(
        name = "start",
        defaultPhase = LifecyclePhase.PRE_INTEGRATION_TEST,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
@API(status = API.Status.INTERNAL)
public class StartMojo extends AbstractMojo {
    /** The container or group, if not the one that the descriptor selects. */
    @Parameter(property = "arquillian.launch")
    private @Nullable String launch;

    /** System properties for the descriptor's placeholders, beside those of the command line. */
    @Parameter
    private Map<String, String> systemPropertyVariables = Map.of();

    /** Does nothing. */
    @Parameter(property = "berth.skip", defaultValue = "${skipTests}")
    private boolean skip;

    @Parameter(defaultValue = "${project.basedir}", readonly = true)
    private File project;

    @Parameter(defaultValue = "${project.testClasspathElements}", readonly = true)
    private List<String> classPath;

    @Parameter(defaultValue = "${session.userProperties}", readonly = true)
    private Properties userProperties;

    @Parameter(defaultValue = "${project.properties}", readonly = true)
    private Properties projectProperties;

    @Parameter(defaultValue = "${settings.localRepository}", readonly = true)
    private String localRepository;

    /** Called by Maven. */
    public StartMojo() {}

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            return;
        }
        Map<String, String> properties = new HashMap<>(Map.of("localRepository", localRepository));
        systemPropertyVariables.forEach((name, value) -> properties.put(name, requireNonNullElse(value, "")));
        userProperties.forEach((name, value) -> properties.put(name.toString(), value.toString()));
        Optional.ofNullable(launch).ifPresent(qualifier -> properties.put("arquillian.launch", qualifier));
        try {
            new ProjectJvm(project.toPath(), classPath, getLog())
                    .start(properties, deployment())
                    .forEach((qualifier, address) -> projectProperties.put(
                            qualifier.equals("") ? "berth.url" : "berth.url." + qualifier, address));
        } catch (IOException e) {
            throw new MojoExecutionException("Berth could not be run on the project's class path: " + e, e);
        }
    }

    /** The archive to deploy and its container, as far as there are any. */
    List<String> deployment() throws MojoFailureException {
        return List.of();
    }
}
