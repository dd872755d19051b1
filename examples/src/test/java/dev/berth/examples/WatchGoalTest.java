package dev.berth.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.support.lifecycle.Folders;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Edits a project of two modules while {@code mvn berth:watch} runs it on a real WildFly, without an input. */
class WatchGoalTest {
    private static final Path PROJECT = Path.of("target", "watched").toAbsolutePath();
    private static final String PRICES = "prices/src/main/java/example/Prices.java";
    private static final Pattern SERVER = Pattern.compile("in (\\d+) called");

    private final Set<ProcessHandle> started = new HashSet<>();
    private Process maven;
    private BufferedReader output;
    private String latest = "";

    @BeforeEach
    void watch() throws IOException {
        Folders.delete(PROJECT);
        Folders.copy(Path.of("src", "watched"), PROJECT, path -> true);
        Path settings = Files.writeString(
                PROJECT.resolve("settings.xml"),
                Files.readString(Path.of("settings.xml"))
                        .replace(
                                "@localRepositoryUrl@",
                                Path.of(System.getProperty("outer.repository"))
                                        .toUri()
                                        .toString()));
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("maven.home"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn")
                                .toString(),
                        "--batch-mode",
                        "--global-settings",
                        settings.toString(),
                        "-Dmaven.repo.local=" + Path.of("target", "repository").toAbsolutePath(),
                        "-Dtest=CurrencyTest,PricesTest#knows*",
                        "berth:watch")
                .directory(PROJECT.toFile())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        maven = builder.start();
        maven.getOutputStream().close();
        output = maven.inputReader();
    }

    @AfterEach
    void kill() {
        maven.descendants().forEach(started::add);
        started.forEach(ProcessHandle::destroyForcibly);
        maven.destroyForcibly();
    }

    @Test
    @Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The process that is killed would be the batch file's")
    void followsEachKindOfChangeAndLeavesNothingWhenItIsKilled() throws Exception {
        assertThat(nextRun()).contains("called first", "Berth: 2 passed, 0 failed in");
        ProcessHandle first = server();

        edit(PRICES, "return 3;", "return 4;");
        assertThat(nextRun())
                .containsSubsequence(
                        "expected: <3> but was: <4>",
                        "PricesTest.java:",
                        "assertEquals(3, prices.of(\"tea\"));",
                        "Berth: 0 passed, 1 failed in")
                .doesNotContain("building with Maven");
        assertThat(server()).isEqualTo(first);

        edit(PRICES, "return 4;", "return four;");
        assertThat(nextRun()).contains("Prices.java:", "four", "the build has failed");
        edit(PRICES, "return four;", "return 5;");
        assertThat(nextRun()).contains("but was: <5>");

        first.destroyForcibly();
        compileAsAnIdeWould();
        assertThat(nextRun()).contains("Berth: 1 passed, 0 failed in");
        ProcessHandle second = server();
        assertThat(second).isNotEqualTo(first);

        edit("shop/src/test/resources/arquillian.xml", "=first", "=second");
        assertThat(nextRun()).contains("called second", "Berth: 2 passed, 0 failed in");
        assertThat(second.isAlive()).isFalse();
        ProcessHandle third = server();

        edit("pom.xml", ">EUR<", ">CHF<");
        assertThat(nextRun())
                .contains("expected: <EUR> but was: <CHF>", "but was: <5>", "Berth: 0 passed, 2 failed in");
        assertThat(server()).isEqualTo(third);

        assertLeavesNothingAfterAKill(third);
    }

    private void assertLeavesNothingAfterAKill(ProcessHandle server) throws InterruptedException {
        maven.descendants().forEach(started::add);
        Path folder = Stream.of(server.info().arguments().orElseThrow())
                .filter(flag -> flag.startsWith("-Djava.io.tmpdir="))
                .map(flag -> Path.of(flag.substring(flag.indexOf('=') + 1)))
                .findFirst()
                .orElseThrow();
        assertThat(folder).exists();
        maven.destroyForcibly();
        for (int second = 0; second < 60 && !stillRunning().isEmpty(); second++) {
            Thread.sleep(1000);
        }
        assertThat(stillRunning()).isEmpty();
        assertThat(folder).doesNotExist();
    }

    /** An orphan that has ended has no command, but may wait to be reaped. */
    private List<String> stillRunning() {
        return started.stream()
                .filter(ProcessHandle::isAlive)
                .flatMap(process -> process.info().command().stream())
                .toList();
    }

    /** Writes a class whose source is not saved, all at once. */
    private static void compileAsAnIdeWould() throws IOException {
        Path folder = Files.createDirectories(PROJECT.resolve("ide"));
        Path source = Files.writeString(
                folder.resolve("Prices.java"),
                Files.readString(PROJECT.resolve(PRICES)).replace("return 5;", "return 3;"));
        String api = Path.of(
                        "target/repository/jakarta/platform/jakarta.jakartaee-api/10.0.0/jakarta.jakartaee-api-10.0.0.jar")
                .toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-parameters",
                                "--release",
                                "17",
                                "-cp",
                                api,
                                source.toString()))
                .isZero();
        Files.move(
                folder.resolve("Prices.class"),
                PROJECT.resolve("prices/target/classes/example/Prices.class"),
                StandardCopyOption.ATOMIC_MOVE);
    }

    private static void edit(String file, String from, String to) throws IOException {
        String text = Files.readString(PROJECT.resolve(file));
        assertThat(text).contains(from);
        Files.writeString(PROJECT.resolve(file), text.replace(from, to));
    }

    private String nextRun() throws IOException {
        StringBuilder text = new StringBuilder();
        String line;
        do {
            line = output.readLine();
            assertThat(line).as("the line after " + text).isNotNull();
            text.append(line).append('\n');
        } while (!line.matches("Berth: (\\d+ passed|no test|the (build|run) has failed).*"));
        latest = text.toString();
        System.out.println(latest);
        return latest;
    }

    /** Also notes the process that keeps it warm, and that one's other children. */
    private ProcessHandle server() {
        ProcessHandle server = SERVER.matcher(latest)
                .results()
                .flatMap(found -> ProcessHandle.of(Long.parseLong(found.group(1))).stream())
                .findFirst()
                .orElseThrow();
        ProcessHandle host = server.parent().orElseThrow();
        started.add(host);
        host.descendants().forEach(started::add);
        return server;
    }
}
