package dev.berth.runs.console;

import static dev.berth.runs.console.Applications.WEB;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.TargetsContainer;
import dev.berth.maven.RemoteTestMojo;
import java.io.File;
import java.lang.reflect.Field;
import java.net.URI;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@BerthTest
class RemoteTestTest {
    @Deployment(testable = false)
    @TargetsContainer("tomcat-embedded")
    static WebArchive archive() throws Exception {
        return Applications.web();
    }

    @BerthResource
    URI application;

    @TempDir
    File reports;

    private final List<String> log = new ArrayList<>();
    private Consumer<String> onLine = line -> {};

    private void execute(Map<String, Object> configuration) throws Exception {
        RemoteTestMojo goal = new RemoteTestMojo();
        Map<String, Object> all = new HashMap<>(Map.of(
                "url", application.toString(), "token", Console.TOKEN, "timeout", 60, "reportsDirectory", reports));
        all.putAll(configuration);
        for (Map.Entry<String, Object> parameter : all.entrySet()) {
            Field field = RemoteTestMojo.class.getDeclaredField(parameter.getKey());
            field.setAccessible(true);
            field.set(goal, parameter.getValue());
        }
        goal.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                log.add(line.toString());
                onLine.accept(line.toString());
            }
        });
        goal.execute();
    }

    @Test
    void failsWhenATestDoesAndWritesAReportForEachClass() {
        assertThatThrownBy(() -> execute(Map.of("classes", List.of(WEB + ".Outcomes", WEB + ".Injected$Three"))))
                .isInstanceOf(MojoFailureException.class)
                .hasMessageStartingWith("Tests run: 6, Failures: 1, Errors: 1, Skipped: 1");

        assertThat(reports.list()).hasSize(2);
        assertThat(new File(reports, "TEST-" + WEB + ".Outcomes.xml"))
                .content(UTF_8)
                .contains("<testsuite ", "failures=\"1\"", "Zoë")
                .doesNotContain("<testsuites");
    }

    @Test
    void passesParametersAndReplacesOldReports() throws Exception {
        Files.writeString(reports.toPath().resolve("TEST-old.xml"), "");

        execute(Map.of(
                "url",
                application + "berth",
                "classes",
                List.of(WEB + ".Parameters"),
                "parameters",
                Map.of("count", "2", "name", "A&B=ü")));

        assertThat(reports.listFiles())
                .singleElement()
                .satisfies(report -> assertThat(report).content(UTF_8).contains("A&amp;B=ü has 2"));
        assertThat(log)
                .contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0")
                .noneMatch(line -> line.contains(Console.TOKEN));
    }

    @Test
    void showsAResultWhileTheRunGoesOn() {
        onLine = line -> {
            if (line.endsWith("Waiting.first")) {
                assertDoesNotThrow(() -> Console.send(new Console(application).post("cancel")));
            }
        };

        assertThatThrownBy(() -> execute(Map.of("classes", List.of(WEB + ".Waiting"))))
                .isInstanceOf(MojoFailureException.class);
        assertThat(new File(reports, "TEST-console.xml")).content().contains("The run was cancelled");
    }

    @Test
    void saysWhyNothingRan() {
        assertThatThrownBy(() -> execute(Map.of("token", "another-token-that-is-long")))
                .hasMessageEndingWith("401: it does not take this token");
        assertThatThrownBy(() -> execute(Map.of("classes", List.of("None"))))
                .hasMessageContaining("no test class 'None'");
        assertThatThrownBy(() -> execute(Map.of("url", application + "elsewhere")))
                .hasMessageContaining("that is no console");
    }
}
