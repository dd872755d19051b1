package dev.berth.runs.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.conformance.internal.shared.TestLaunch;
import dev.berth.spi.internal.shared.ClassPaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Arquillian reads its configuration once for a JVM, so each of these runs in one of its own. */
class MessagesTest {
    private static final String PROPERTY = "-Darq.container.tomcat-embedded.configuration.";

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        TestLaunch launch = TestLaunch.with("", Class.forName(System.getProperty("test", OverJmx.class.getName())));
        launch.failures().forEach(Throwable::printStackTrace);
        System.out.println("passed: " + launch.summary().getTestsSucceededCount());
    }

    private static String run(List<Path> further, String... flags) throws IOException {
        return runOn("tomcat-embedded", further, flags);
    }

    private static String runOn(String adapter, List<Path> further, String... flags) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Darq.container." + adapter + ".default=true"));
        command.addAll(List.of(flags));
        command.add(MessagesTest.class.getName());
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment()
                .put(
                        "CLASSPATH",
                        System.getProperty("java.class.path")
                                + further.stream()
                                        .map(jar -> File.pathSeparator + jar)
                                        .collect(joining()));
        return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
    }

    @Test
    void anUnknownPropertyAndTheJmxProtocolAreWarningsThatShowNoValue() throws IOException {
        assertThat(run(List.of(), PROPERTY + "pasword=hunter2"))
                .contains("tomcat-embedded has no property 'pasword'", "no protocol 'jmx-as7'", "passed: 1")
                .doesNotContain("hunter2");
    }

    @Test
    void aSuiteThatNeedsTheWholeClassPathCanHaveIt() throws IOException {
        assertThat(run(List.of(), PROPERTY + "isolation=false", "-Dwanted=" + Teller.class.getName()))
                .contains("passed: 1");
    }

    @Test
    void aTaskForWildFlyIsNamedOnAnotherServer() throws IOException {
        assertThat(run(List.of(), "-Dtest=" + Habits.WithTask.class.getName()))
                .contains("the @ServerSetup tasks of " + Habits.WithTask.class.getName() + " do not run", "passed: 1");
    }

    @Test
    void aTestableSarIsRefused() throws IOException {
        assertThat(run(List.of(), "-Dtest=" + Habits.InASar.class.getName()))
                .contains("cannot run tests inside service.sar", "passed: 0");
    }

    @Test
    void anEarWithoutAWarIsWarnedOfItsOtherNames() throws IOException {
        assertThat(run(List.of(), "-Dtest=" + Habits.InAnEarWithoutWar.class.getName()))
                .contains("shop.ear has no WAR", "java:app/MODULE/BEAN");
    }

    @Test
    void weldHasStandInsOnlyWhenAskedFor() throws IOException {
        String test = "-Dtest=" + Habits.OnWeld.class.getName();
        assertThat(runOn(
                        "weld-embedded",
                        ClassPaths.find().of(List.of("org.jboss.weld.module:weld-ejb:6.0.4.Final")),
                        test,
                        "-Darq.container.weld-embedded.configuration.environment=EE_INJECT"))
                .contains("passed: 3");
        assertThat(runOn("weld-embedded", List.of(), test)).contains("WELD-001408", "passed: 0");
    }

    @Test
    void anotherAdapterIsNamedAsTheDependencyToRemove() throws IOException {
        String rival = "org.jboss.arquillian.container:arquillian-weld-embedded";
        assertThat(run(ClassPaths.find().of(List.of(rival + ":4.0.1.Final"))))
                .contains("Remove the dependency " + rival, "passed: 0");
    }
}
