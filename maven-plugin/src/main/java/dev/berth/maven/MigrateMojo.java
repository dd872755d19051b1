package dev.berth.maven;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.spi.ToolProvider;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apiguardian.api.API;
import org.eclipse.aether.RepositorySystem;

/** Moves the project in this folder, with all modules below it, from Arquillian to Berth. */
@Mojo(name = "migrate", aggregator = true, threadSafe = true)
@API(status = API.Status.INTERNAL)
public class MigrateMojo extends AbstractMojo {
    /** Prints the changes as a diff, and writes nothing. */
    @Parameter(property = "dryRun")
    private boolean dryRun;

    @Parameter(defaultValue = "${project.basedir}", readonly = true)
    private File project;

    @Parameter(defaultValue = "${plugin.version}", readonly = true)
    private String version;

    @Parameter(defaultValue = "${session}", readonly = true)
    private MavenSession session;

    private final RepositorySystem resolver;

    /** Called by Maven. */
    @Inject
    public MigrateMojo(RepositorySystem resolver) {
        this.resolver = resolver;
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        StringWriter output = new StringWriter();
        StringWriter errors = new StringWriter();
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(migration(), ClassLoader.getSystemClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            String folder = project.getPath();
            int status = ServiceLoader.load(ToolProvider.class, loader).stream()
                    .map(ServiceLoader.Provider::get)
                    .filter(tool -> tool.name().equals("berth-migrate"))
                    .findFirst()
                    .orElseThrow()
                    .run(
                            new PrintWriter(output),
                            new PrintWriter(errors),
                            dryRun ? new String[] {folder, "--dry-run"} : new String[] {folder});
            if (status != 0) {
                throw new MojoFailureException(errors.toString().strip());
            }
            getLog().info("Berth's migration:" + System.lineSeparator()
                    + output.toString().stripTrailing());
        } catch (IOException e) {
            throw new MojoExecutionException("The migration cannot be loaded: " + e.getMessage(), e);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    /** OpenRewrite is large, so the other goals do not download it. */
    private URL[] migration() throws IOException {
        List<URL> jars = new ArrayList<>();
        try {
            for (Path jar : new Artifacts(resolver, session).resolveForPlugin("dev.berth:berth-migration:" + version)) {
                jars.add(jar.toUri().toURL());
            }
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
        return jars.toArray(URL[]::new);
    }
}
