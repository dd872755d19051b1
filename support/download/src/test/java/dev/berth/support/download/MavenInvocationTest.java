package dev.berth.support.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MavenInvocationTest {

    @TempDir
    Path root;

    private Map<String, String> optionsOf(MavenProcess process, Map<String, String> environment) {
        return new MavenInvocation(process, root.resolve("web"), Map.of(), environment).options();
    }

    private Map<String, String> calledWith(String... arguments) {
        List<String> words = new ArrayList<>(List.of(
                "java", "-D" + MavenProcess.ROOT + "=" + root, "org.codehaus.plexus.classworlds.launcher.Launcher"));
        words.addAll(List.of(arguments));
        return optionsOf(MavenProcess.of(words, Optional.of(root)).orElseThrow(), Map.of());
    }

    private void write(String name, String content) throws IOException {
        Files.writeString(Files.createDirectories(root.resolve(".mvn")).resolve(name), content);
    }

    @Test
    void everyProfileOptionCounts() throws IOException {
        write("maven.config", "-Pteam");

        assertThat(calledWith("-Pone", "-P", "two,!three", "--activate-profiles=four"))
                .containsEntry("profiles", "one,two,!three,four,team");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-s ${session.rootDirectory}/company.xml",
                "-s\r\n${maven.multiModuleProjectDirectory}/company.xml\r\n",
                "# the mirror\n--settings=company.xml",
                "\uFEFF-s company.xml -B"
            })
    void theConfigFileNamesTheSettingsInAnySpelling(String config) throws IOException {
        write("maven.config", config);

        assertThat(calledWith("test"))
                .containsEntry("settings", root.resolve("company.xml").toString());
    }

    @Test
    void theCommandLineBeatsTheConfigFile() throws IOException {
        write("maven.config", "-Dapi.version=1 -Dkept=yes");

        assertThat(calledWith("-D", "api.version=2"))
                .containsEntry("user:api.version", "2")
                .containsEntry("user:kept", "yes");
    }

    @Test
    void onWindowsTheScriptsVariablesStandForTheCommandLine() throws IOException {
        write("maven.config", "-o");
        Map<String, String> environment = Map.of(
                "MAVEN_PROJECTBASEDIR", root.toString(), "MAVEN_ARGS", "-Pci", "MAVEN_CMD_LINE_ARGS", "test -Pown");

        assertThat(optionsOf(MavenProcess.of(environment), environment))
                .containsEntry("profiles", "ci,own")
                .containsEntry("offline", "true");
    }

    @Test
    void onlyMaven4ReadsTheProjectsSettings() throws IOException {
        write("settings.xml", "<settings/>");

        assertThat(calledWith("test")).doesNotContainKey("projectSettings");
        assertThat(optionsOf(
                        new MavenProcess(Optional.empty(), Map.of(MavenProcess.MAIN_CLASS, "any"), Optional.empty()),
                        Map.of()))
                .containsEntry(
                        "projectSettings", root.resolve(".mvn/settings.xml").toString());
    }
}
