package dev.berth.support.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.spi.internal.shared.ProjectWar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Berth's WAR of a project, as far as it is built when its tests run. */
class ProjectWarTest {

    @TempDir
    Path root;

    static ProjectWar warOf(SampleProject project, Path root) {
        MavenProcess maven = new MavenProcess(
                Optional.of(new MavenArguments(project.arguments())),
                Map.of(MavenProcess.ROOT, root.toString()),
                Optional.of(root));
        Map<String, String> own = new HashMap<>();
        System.getProperties().forEach((name, value) -> own.put(name.toString(), value.toString()));
        List<Path> classPath = project.modules().stream()
                .map(module -> root.resolve(module + "/target/classes"))
                .toList();
        return new Repositories(folder -> new MavenInvocation(maven, folder, own, System.getenv()), () -> classPath)
                .warOf(root.resolve("web"))
                .orElseThrow();
    }

    @Test
    void namesWhatItCannotReproduce() throws IOException {
        SampleProject project = new SampleProject(
                "unusual",
                "<includeEmptyDirectories>true</includeEmptyDirectories>",
                "<build><plugins><plugin><groupId>test.berth</groupId><artifactId>minifier</artifactId>"
                        + "<version>1</version><executions><execution><id>shrink</id><phase>prepare-package</phase>"
                        + "<goals><goal>minify</goal></goals></execution></executions></plugin></plugins></build>");
        project.writeTo(root);

        assertThat(warOf(project, root).differences())
                .containsExactlyInAnyOrder(
                        "In web, Berth does not run the execution 'shrink' of minifier.",
                        "In web, Berth ignores <includeEmptyDirectories> of maven-war-plugin.");
    }

    @Test
    void aDependencyWithoutAVersionIsAnErrorAndNoEmptyFolder() throws IOException {
        SampleProject project = new SampleProject(
                "broken", "", SampleProject.dependencies(SampleProject.dependency("test.berth:api", "")));
        project.writeTo(root);

        assertThatThrownBy(() -> warOf(project, root)).hasMessageContainingAll("test.berth:api", "version");
    }

    @Test
    void readsTheEmptyParentOfMaven4() throws IOException {
        SampleProject project = new SampleProject(
                "newest", "<filteringDeploymentDescriptors>true</filteringDeploymentDescriptors>", "");
        project.writeTo(root);
        for (String pom : List.of("pom.xml", "web/pom.xml")) {
            Files.writeString(
                    root.resolve(pom),
                    Files.readString(root.resolve(pom))
                            .replace("4.0.0", "4.1.0")
                            .replace(
                                    "<groupId>test.berth</groupId><artifactId>web</artifactId><version>1.2</version>",
                                    "<parent/><artifactId>web</artifactId>")
                            .replace("modules>", "subprojects>")
                            .replace("module>", "subproject>"));
        }

        assertThat(warOf(project, root)
                        .entries()
                        .get("META-INF/maven/test.berth/web/pom.properties")
                        .get())
                .asString(UTF_8)
                .contains("version=1.2");
    }
}
