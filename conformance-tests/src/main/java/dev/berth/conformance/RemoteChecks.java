package dev.berth.conformance;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.internal.fixtures.Healthy;
import dev.berth.conformance.internal.fixtures.PropertyReader;
import dev.berth.conformance.internal.shared.OtherRun;
import dev.berth.conformance.internal.shared.PortRelay;
import dev.berth.conformance.internal.shared.RunningServer;
import dev.berth.conformance.internal.shared.TestLaunch;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The whole {@link ConformanceKit}, and checks of how a remote adapter treats a server that is not its own. Start one
 * server on loopback in a {@code @BeforeAll} method; all tests share it.
 *
 * <p>The adapter must accept the settings {@code host} and {@code port}, which say where the client reaches the server's
 * HTTP listener if that is behind a port mapping.
 */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public abstract class RemoteChecks extends ConformanceKit {
    /** For subclasses. */
    protected RemoteChecks() {}

    /** Returns the name of the setting for the management port. {@link #settings()} must give it a value. */
    protected abstract String adminPortSetting();

    /** Deploys an archive as a person would, not through the adapter under test, and returns its context root. */
    protected abstract URI deployByHand(DeploymentRequest archive);

    /** Removes an archive that {@link #deployByHand} has deployed. */
    protected abstract void undeployByHand(String archiveName);

    /** Returns the names of all that is deployed or installed in the server, test libraries too. */
    protected abstract List<String> inventory();

    private Map<String, String> with(Map<String, String> further) {
        Map<String, String> all = new HashMap<>(settings());
        all.putAll(further);
        return all;
    }

    @Test
    void removesWhatAKilledRunLeftButNotWhatALiveOneUses() throws Exception {
        List<String> before = inventory();
        try (OtherRun other = new OtherRun(adapterId(), settings())) {
            URI theirs = other.awaitAddress();
            List<String> inUse = inventory();
            assertThat(inUse).containsAll(before).hasSizeGreaterThan(before.size());
            try (RunningServer remote = new RunningServer(adapterId(), settings())) {
                assertThatThrownBy(() -> remote.deploy("other.war", "mine"))
                        .hasMessageContaining("process " + other.process.pid());
            }

            other.kill();
            assertThat(RunningServer.marker(theirs)).isEqualTo("other");
            assertThat(inventory()).isEqualTo(inUse);
        }
        new RunningServer(adapterId(), settings()).close();
        assertThat(inventory()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"'', mavens() notNamed()", "none, mavens() named() notNamed()", "shop.*, mavens()", "*, mavens()"})
    void getsOnlyTheSystemPropertiesThatAreNamed(String setting, String lacking) throws IOException {
        String engine = "<engine><property name='forwardSystemProperties'>" + setting + "</property></engine>";
        Runnable clear = PropertyReader.setProperties();
        try {
            assertThat(TestLaunch.with(engine + TestLaunch.container(adapterId(), settings()), PropertyReader.class)
                            .failedTests())
                    .containsExactly(lacking.split(" "));
        } finally {
            clear.run();
        }
    }

    @Test
    void neverReplacesOrRemovesWhatItDidNotDeploy() {
        URI theirs = deployByHand(RunningServer.probe("theirs.war", "theirs"));
        try (RunningServer remote = new RunningServer(adapterId(), settings())) {
            assertThatThrownBy(() -> remote.deploy("theirs.war", "mine"))
                    .isInstanceOf(DeploymentException.class)
                    .hasMessageContaining("Berth did not make");
            remote.container.undeploy("theirs.war");
        }
        assertThat(RunningServer.marker(theirs)).isEqualTo("theirs");
        undeployByHand("theirs.war");
    }

    @Test
    void worksBehindMappedPortsAndLeavesNothing() throws IOException {
        List<String> before = inventory();
        int webPort;
        try (RunningServer direct = new RunningServer(adapterId(), settings())) {
            webPort = direct.address().getPort();
        }
        try (PortRelay admin =
                        new PortRelay(Integer.parseInt(requireNonNull(settings().get(adminPortSetting()))));
                PortRelay web = new PortRelay(webPort)) {
            Map<String, String> mapped =
                    with(Map.of(adminPortSetting(), admin.port(), "host", "localhost", "port", web.port()));
            try (RunningServer remote = new RunningServer(adapterId(), mapped)) {
                assertThat(remote.deploy("mapped.war", "mapped"))
                        .hasToString("http://localhost:" + web.port() + "/mapped/");
            }
            TestLaunch.on(adapterId(), mapped, Healthy.class).assertPassed(1);
            assertThat(web.requests()).contains("POST /healthy/berth-runner");
        }
        assertThat(inventory()).isEqualTo(before);
    }
}
