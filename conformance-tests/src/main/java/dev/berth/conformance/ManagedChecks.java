package dev.berth.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.internal.fixtures.Healthy;
import dev.berth.conformance.internal.fixtures.ProcessFixtures;
import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.conformance.internal.shared.OtherRun;
import dev.berth.conformance.internal.shared.RunningServer;
import dev.berth.conformance.internal.shared.TestLaunch;
import dev.berth.spi.internal.shared.BuildOutput;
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
import org.apiguardian.api.API;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Checks what becomes of a managed server's process, however it or the run ends. Extend it beside
 * {@link ConformanceKit}, for an adapter that declares the toolkit's {@code ProcessSettings} and serves HTTP.
 */
@Execution(ExecutionMode.SAME_THREAD)
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public abstract class ManagedChecks {
    /** For subclasses. */
    protected ManagedChecks() {}

    /** Returns the id of the adapter to test, which must be on the class path. */
    protected abstract String adapterId();

    /** Returns the properties with which its containers start; by default there are none. */
    protected Map<String, String> settings() {
        return Map.of();
    }

    /** Returns the names of the settings with which a user chooses a port. */
    protected abstract List<String> portSettings();

    /** Returns the properties for the check that restarts the server ten times, such as a smaller configuration. */
    protected Map<String, String> settingsForRestarts() {
        return settings();
    }

    private Map<String, String> with(String... namesAndValues) {
        Map<String, String> all = new HashMap<>(settings());
        for (int at = 0; at < namesAndValues.length; at += 2) {
            all.put(namesAndValues[at], namesAndValues[at + 1]);
        }
        return all;
    }

    @AfterEach
    void noProcessIsLeft() {
        assertThat(ProcessHandle.current().descendants()).isEmpty();
    }

    @Test
    void twoRunsGoSideBySideAndAKilledOneLeavesNothing(@TempDir Path temporary) throws Exception {
        try (OtherRun killed = new OtherRun(adapterId(), settings(), "-Djava.io.tmpdir=" + temporary);
                OtherRun other = new OtherRun(adapterId(), settings())) {
            URI first = killed.awaitAddress();
            URI second = other.awaitAddress();
            List<ProcessHandle> tree = killed.process.descendants().toList();
            assertThat(tree).hasSizeGreaterThanOrEqualTo(2);
            assertThat(RunningServer.marker(first)).isEqualTo("other");

            killed.kill();

            assertThat(CompletableFuture.allOf(
                            tree.stream().map(ProcessHandle::onExit).toArray(CompletableFuture[]::new)))
                    .succeedsWithin(Duration.ofSeconds(10));
            assertThat(temporary).isEmptyDirectory();
            assertThat(RunningServer.marker(second)).isEqualTo("other");
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "has no SIGSTOP")
    void aServerThatDiesOrFreezesFailsItsTestAndTheNextClassGetsAFreshOne() throws IOException {
        TestLaunch launch = TestLaunch.on(
                adapterId(),
                with("freezeTimeoutInSeconds", "8"),
                ProcessFixtures.Dying.class,
                ProcessFixtures.Freezing.class,
                ProcessFixtures.Later.class);
        assertThat(launch.failureOf("runsInside"))
                .hasMessageContainingAll(
                        "exit code 42",
                        "famous last words",
                        BuildOutput.reports().toString());
        assertThat(launch.failureOf("freezes"))
                .hasMessageContainingAll("gave no answer for 8 s", "freezeTimeoutInSeconds");
        assertThat(launch.summary().getTestsSucceededCount()).isEqualTo(1);
    }

    @Test
    void aFailedBootIsReportedOnceWithItsExitCodeAndWords() throws IOException {
        assertThat(TestLaunch.on(
                                adapterId(),
                                with("javaVmArguments", "\"-XX:No Such Flag\""),
                                Healthy.class,
                                ProcessFixtures.Later.class)
                        .failures())
                .satisfiesExactly(
                        first -> assertThat(first)
                                .hasMessageContainingAll("during its boot, with exit code 1", "No Such Flag"),
                        second -> assertThat(second).hasMessageContaining("is not tried again"));
    }

    @Test
    void aBootThatHangsHitsItsLimit() {
        // With this flag the JVM waits, before it does anything, for a file to be deleted.
        Map<String, String> paused = with(
                "startupTimeoutInSeconds",
                "1",
                "javaVmArguments",
                "-XX:+UnlockDiagnosticVMOptions -XX:+PauseAtStartup \"-XX:PauseAtStartupFile="
                        + BuildOutput.reports().resolveSibling("paused").toAbsolutePath() + "\"");
        assertThatThrownBy(() -> new RunningServer(adapterId(), paused))
                .hasMessageContainingAll("not ready after 1 s", "startupTimeoutInSeconds");
    }

    @Test
    void aChosenPortThatIsTakenIsNamedAndItsOwnerLeftAlone() throws IOException {
        try (ServerSocketChannel stranger =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
            String port = String.valueOf(stranger.socket().getLocalPort());
            for (String setting : portSettings()) {
                assertThatThrownBy(() -> new RunningServer(adapterId(), with(setting, port)))
                        .hasMessageContainingAll(port, setting, "in use");
            }
            stranger.configureBlocking(false);
            assertThat(stranger.accept()).isNull();
        }
    }

    @Test
    void restartsTenTimesOnOneAddressWhileTheUsualPortsAreTaken() throws IOException {
        Map<String, String> settings = settingsForRestarts();
        List<ServerSocket> strangers = new ArrayList<>();
        for (int port : List.of(8080, 9990, 4848)) {
            try {
                strangers.add(new ServerSocket(port, 1, InetAddress.getLoopbackAddress()));
            } catch (BindException takenAlready) {
                // That serves as well.
            }
        }
        try (RunningServer server = new RunningServer(adapterId(), settings)) {
            for (int restart = 0; restart < 10; restart++) {
                server.container.stop();
                // Other settings make another container of the same name.
                Map<String, String> changed = new HashMap<>(settings);
                changed.put("javaVmArguments", "-Drestart=" + restart / 2);
                assertThat(server.container.start(changed).address()).contains(server.address());
                assertThat(Web.accepts(server.address())).isTrue();
            }
        } finally {
            for (ServerSocket stranger : strangers) {
                stranger.close();
            }
        }
    }
}
