package dev.berth.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.berth.core.internal.shared.matrix.Matrix;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apiguardian.api.API;

/** Runs the project's tests under each of some profiles, and shows the results side by side with the differences first. */
@Mojo(name = "matrix", aggregator = true, threadSafe = true)
@API(status = API.Status.INTERNAL)
public class MatrixMojo extends AbstractMojo {
    /** The profiles, each of which chooses a container. */
    @Parameter(property = "berth.profiles", required = true)
    private List<String> profiles;

    /** What each build runs; {@code verify} includes Failsafe. */
    @Parameter(property = "berth.phase", defaultValue = "test")
    private String phase;

    /** Where {@code matrix.md}, {@code matrix.html} and each build's log go. */
    @Parameter(defaultValue = "${project.build.directory}/berth")
    private File outputDirectory;

    @Parameter(defaultValue = "${project.file}", readonly = true)
    private File pom;

    @Parameter(defaultValue = "${session}", readonly = true)
    private MavenSession session;

    /** Called by Maven. */
    public MatrixMojo() {}

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (session.getUserProperties().containsKey("arquillian.launch")) {
            throw new MojoFailureException(
                    "-Darquillian.launch would choose one container for all profiles. Leave it out");
        }
        try {
            Path folder = Files.createDirectories(outputDirectory.toPath());
            Map<String, Map<String, Matrix.Cell>> results = new LinkedHashMap<>();
            for (String profile : profiles) {
                results.put(
                        profile,
                        build(profile, folder.resolve("matrix-" + profile.replaceAll("[^\\w.-]", "_") + ".log")));
            }
            Matrix matrix = Comparison.of(results);
            Files.writeString(folder.resolve("matrix.md"), matrix.toMarkdown());
            Files.writeString(folder.resolve("matrix.html"), matrix.toHtml());
            Comparison.forTerminal(matrix).forEach(getLog()::info);
            getLog().info("The whole table is in " + folder.resolve("matrix.html"));
            long failing = matrix.rows().stream().filter(Matrix.Row::hasFailure).count();
            if (failing > 0) {
                throw new MojoFailureException(failing + " of " + matrix.rows().size() + " rows have a failure");
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new MojoExecutionException("The matrix could not be made: " + e.getMessage(), e);
        }
    }

    private Map<String, Matrix.Cell> build(String profile, Path log) throws IOException {
        getLog().info("Running " + phase + " with -P" + profile + "; its log is " + log);
        Path project = pom.toPath().toAbsolutePath().resolveSibling("");
        Map<Path, Long> before = TestReports.below(project);
        int exitCode = new ProcessBuilder(command(profile))
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .onExit()
                .join()
                .exitValue();
        Map<String, Matrix.Cell> results = new TreeMap<>();
        for (Map.Entry<Path, Long> report : TestReports.below(project).entrySet()) {
            if (!report.getValue().equals(before.get(report.getKey()))) {
                TestReports.read(report.getKey(), results);
            }
        }
        // Maven only warns of an unknown profile, and would then test the default container under its name.
        boolean isUnknown = new String(Files.readAllBytes(log), ISO_8859_1)
                .contains("\"" + profile + "\" could not be activated because it does not exist");
        if (isUnknown || exitCode != 0 || results.isEmpty()) {
            String problem =
                    isUnknown ? "There is no such profile" : exitCode != 0 ? "The build failed" : "No test ran";
            results.put("(the build)", new Matrix.Cell(Matrix.Verdict.FAILED, problem + ". See " + log));
        }
        return results;
    }

    private List<String> command(String profile) {
        return new MavenCommand(session)
                .with(List.of("--file", pom.getPath(), "-P" + profile, "-Dmaven.test.failure.ignore=true", phase));
    }
}
