package dev.berth.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.berth.support.lifecycle.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;

/** Builds copies of the Gradle projects with the Gradle on the PATH, against the artifacts of this build. */
class GradleExampleTest {
    private static Path gradle;

    private Path project;

    @BeforeAll
    static void findGradle() {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, OS.WINDOWS.isCurrentOs() ? "gradle.bat" : "gradle"))
                .filter(Files::isExecutable)
                .findFirst();
        if (System.getenv("CI") == null) {
            assumeTrue(found.isPresent(), "This test needs gradle on the PATH");
        }
        assertThat(found).as("gradle on the PATH").isPresent();
        gradle = found.orElseThrow();
    }

    private void copy(Path source) throws IOException {
        project = Path.of("target", "gradle-projects")
                .resolve(source.getFileName())
                .toAbsolutePath();
        Folders.delete(project);
        Folders.copy(source, project, path -> !path.endsWith("pom.xml"));
    }

    @Test
    void migratesABuildWhoseTestsThenPass() throws IOException {
        copy(Path.of("src", "it", "arquillian-on-weld"));

        assertThat(run("berthMigrate")).contains("Moved to @BerthTest (1)", "Stayed on Arquillian (1)");
        run("test");

        assertThat(reportOf(".", "example.MovesTest")).contains("MovesTest ran adds in weld-embedded");
        assertThat(reportOf(".", "example.StaysTest")).contains("tests=\"1\" skipped=\"0\"");
    }

    @Test
    void deploysWholeProjectsReusesTheServerAndWritesBelowBuild() throws IOException {
        copy(Path.of("gradle"));

        String status;
        try {
            run("test", "-Dberth.reuse=true");
            assertThat(reportOf("prices", "example.prices.PriceTagsTest"))
                    .contains("tests=\"1\" skipped=\"0\"", "in weld-embedded");
            assertThat(reportOf("web", "example.web.ShelfTest"))
                    .contains("tests=\"2\" skipped=\"0\"", "in wildfly-managed");

            Files.writeString(project.resolve("web/src/main/webapp/index.html"), "<title>Closed</title>");
            assertThat(outputOf("test", "-Dberth.reuse=true"))
                    .contains("servesTheWelcomePage(URI) FAILED", "2 tests completed, 1 failed");
        } finally {
            status = run("berthStop");
        }
        assertThat(status).containsOnlyOnce("Stopped wildfly-managed");
        try (Stream<Path> logs = Files.list(project.resolve("web/build/berth"))) {
            assertThat(logs.filter(file -> file.toString().endsWith(".log")))
                    .singleElement()
                    .satisfies(log -> assertThat(log).content().containsOnlyOnce("WFLYSRV0025"));
        }
        assertThat(project.resolve("web/target")).doesNotExist();
    }

    private String reportOf(String folder, String test) throws IOException {
        return Files.readString(project.resolve(folder + "/build/test-results/test/TEST-" + test + ".xml"));
    }

    private String run(String... arguments) throws IOException {
        String output = outputOf(arguments);
        assertThat(output).contains("BUILD SUCCESSFUL");
        return output;
    }

    private String outputOf(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                gradle.toString(),
                "--no-daemon",
                "--console=plain",
                "--configuration-cache",
                "--warning-mode=fail",
                "-Dmaven.repo.local=" + Path.of("target", "repository").toAbsolutePath()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
    }
}
