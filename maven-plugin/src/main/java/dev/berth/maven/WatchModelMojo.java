package dev.berth.maven;

import dev.berth.watch.internal.shared.model.ModelFile;
import dev.berth.watch.internal.shared.model.ProjectModule;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.apiguardian.api.API;
import org.eclipse.aether.RepositorySystem;

/** Is run by {@code berth:watch}, to which it describes a module that has just been compiled. It is of no use by itself. */
@Mojo(name = "watch-model", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
@API(status = API.Status.INTERNAL)
public class WatchModelMojo extends AbstractMojo {
    static final String FOLDER = "berth.internal.modelFolder";

    @Parameter(defaultValue = "${session}", readonly = true)
    private MavenSession session;

    @Parameter(defaultValue = "${" + FOLDER + "}", readonly = true, required = true)
    private File folder;

    private final LifecycleExecutor lifecycle;
    private final RepositorySystem resolver;
    private final ToolchainManager toolchains;

    /** Called by Maven. */
    @Inject
    public WatchModelMojo(LifecycleExecutor lifecycle, RepositorySystem resolver, ToolchainManager toolchains) {
        this.toolchains = toolchains;
        this.lifecycle = lifecycle;
        this.resolver = resolver;
    }

    @Override
    public void execute() throws MojoExecutionException {
        MavenProject project = session.getCurrentProject();
        try {
            List<PluginRun> plan = lifecycle.calculateExecutionPlan(session, "test").getMojoExecutions().stream()
                    .map(execution -> new PluginRun(execution, session))
                    .toList();
            Artifacts artifacts = new Artifacts(resolver, session);
            Optional<ProjectModule> module = new ModuleReader(session, plan, artifacts)
                    .read(new SuiteReader(session, artifacts, toolchains, getLog()));
            if (module.isPresent()) {
                String name = String.format(
                        Locale.ROOT, "%05d.json", session.getProjects().indexOf(project));
                ModelFile.write(module.get(), folder.toPath().resolve(name));
            }
        } catch (Exception e) {
            // Maven declares a dozen kinds.
            throw new MojoExecutionException(project.getArtifactId() + " cannot be watched: " + e.getMessage(), e);
        }
    }
}
