package dev.berth.runs.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.junit.BerthTest;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of a managed server's process, however it or the run ends. */
public abstract class ManagedChecks {
    @BerthTest
    static class Dying extends Healthy {
        @Test
        @Override
        void runsInside() throws Exception {
            new FileOutputStream(FileDescriptor.out).write("famous last words\n".getBytes(UTF_8));
            Runtime.getRuntime().halt(42);
        }
    }

    @BerthTest
    static class Freezing extends Healthy {
        @Test
        void freezes() throws Exception {
            new ProcessBuilder(
                            "kill",
                            "-STOP",
                            String.valueOf(ProcessHandle.current().pid()))
                    .start()
                    .waitFor();
            new CountDownLatch(1).await();
        }

        @Override
        void runsInside() {}
    }

    static class Later extends Healthy {}

    protected abstract String adapter();

    protected abstract List<String> portSettings();

    @AfterEach
    void noProcessIsLeft() {
        assertThat(ProcessHandle.current().descendants()).isEmpty();
    }

    @Test
    void twoRunsGoSideBySideAndAKilledOneLeavesNothing(@TempDir Path temporary) throws Exception {
        try (OtherRun killed = new OtherRun(adapter(), Map.of(), "-Djava.io.tmpdir=" + temporary);
                OtherRun other = new OtherRun(adapter(), Map.of())) {
            URI first = killed.awaitAddress();
            URI second = other.awaitAddress();
            List<ProcessHandle> tree = killed.process.descendants().toList();
            assertThat(tree).hasSizeGreaterThanOrEqualTo(2);
            assertThat(Running.marker(first)).isEqualTo("other");

            killed.kill();

            assertThat(CompletableFuture.allOf(
                            tree.stream().map(ProcessHandle::onExit).toArray(CompletableFuture[]::new)))
                    .succeedsWithin(Duration.ofSeconds(10));
            assertThat(temporary).isEmptyDirectory();
            assertThat(Running.marker(second)).isEqualTo("other");
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "has no SIGSTOP")
    void aServerThatDiesOrFreezesFailsItsTestAndTheNextClassGetsAFreshOne() throws IOException {
        Launch launch =
                Launch.on(adapter(), Map.of("freezeTimeoutInSeconds", "8"), Dying.class, Freezing.class, Later.class);
        assertThat(launch.failureOf("runsInside"))
                .hasMessageContainingAll("exit code 42", "famous last words", "target" + File.separator + "berth");
        assertThat(launch.failureOf("freezes"))
                .hasMessageContainingAll("gave no answer for 8 s", "freezeTimeoutInSeconds");
        assertThat(launch.summary().getTestsSucceededCount()).isEqualTo(1);
    }

    @Test
    void aFailedBootIsReportedOnceWithItsExitCodeAndWords() throws IOException {
        assertThat(Launch.on(adapter(), Map.of("javaVmArguments", "\"-XX:No Such Flag\""), Healthy.class, Later.class)
                        .failures())
                .satisfiesExactly(
                        first -> assertThat(first)
                                .hasMessageContainingAll("during its boot, with exit code 1", "No Such Flag"),
                        second -> assertThat(second).hasMessageContaining("is not tried again"));
    }

    @Test
    void aBootThatHangsHitsItsLimit() {
        // With this flag the JVM waits, before it does anything, for a file to be deleted.
        Map<String, String> paused = Map.of(
                "startupTimeoutInSeconds",
                "1",
                "javaVmArguments",
                "-XX:+UnlockDiagnosticVMOptions -XX:+PauseAtStartup \"-XX:PauseAtStartupFile="
                        + Path.of("target", "paused").toAbsolutePath() + "\"");
        assertThatThrownBy(() -> new Running(adapter(), paused))
                .hasMessageContainingAll("not ready after 1 s", "startupTimeoutInSeconds");
    }

    @Test
    void aChosenPortThatIsTakenIsNamedAndItsOwnerLeftAlone() throws IOException {
        try (ServerSocketChannel stranger =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
            String port = String.valueOf(stranger.socket().getLocalPort());
            for (String setting : portSettings()) {
                assertThatThrownBy(() -> new Running(adapter(), Map.of(setting, port)))
                        .hasMessageContainingAll(port, setting, "in use");
            }
            stranger.configureBlocking(false);
            assertThat(stranger.accept()).isNull();
        }
    }

    /** Restarts a server on one address, while the usual ports are taken. */
    protected void restart(int times, Map<String, String> settings) throws IOException {
        List<ServerSocket> strangers = new ArrayList<>();
        for (int port : List.of(8080, 9990, 4848)) {
            try {
                strangers.add(new ServerSocket(port, 1, InetAddress.getLoopbackAddress()));
            } catch (BindException takenAlready) {
                // That serves as well.
            }
        }
        try (Running server = new Running(adapter(), settings)) {
            for (int restart = 0; restart < times; restart++) {
                server.container.stop();
                // Other settings make another container of the same name.
                Map<String, String> changed = new HashMap<>(settings);
                changed.put("javaVmArguments", "-Drestart=" + restart / 2);
                assertThat(server.container.start(changed).address()).contains(server.address);
                assertThat(Web.accepts(server.address)).isTrue();
            }
        } finally {
            for (ServerSocket stranger : strangers) {
                stranger.close();
            }
        }
    }
}
