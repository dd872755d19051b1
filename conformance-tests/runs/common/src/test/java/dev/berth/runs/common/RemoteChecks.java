package dev.berth.runs.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.spi.DeploymentException;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a remote adapter treats a server that is not its own. */
public interface RemoteChecks {
    String adapter();

    Map<String, String> remoteSettings();

    String adminPortSetting();

    /** The container that started the server, whose deployments are a person's as far as the remote one can tell. */
    Running server();

    /** The names of all that is deployed or installed in the server. */
    List<String> inventory();

    private Map<String, String> with(Map<String, String> further) {
        Map<String, String> all = new HashMap<>(remoteSettings());
        all.putAll(further);
        return all;
    }

    @Test
    default void removesWhatAKilledRunLeftButNotWhatALiveOneUses() throws Exception {
        List<String> before = inventory();
        try (OtherRun other = new OtherRun(adapter(), remoteSettings())) {
            URI theirs = other.awaitAddress();
            try (Running remote = new Running(adapter(), remoteSettings())) {
                assertThatThrownBy(() -> remote.deploy("other.war", "mine"))
                        .hasMessageContaining("process " + other.process.pid());
            }
            other.kill();
            assertThat(Running.marker(theirs)).isEqualTo("other");
            assertThat(inventory()).hasSize(before.size() + 2);
        }
        new Running(adapter(), remoteSettings()).close();
        assertThat(inventory()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"'', mavens() notNamed()", "none, mavens() named() notNamed()", "shop.*, mavens()", "*, mavens()"})
    default void getsOnlyTheSystemPropertiesThatAreNamed(String setting, String lacking) throws IOException {
        String engine = "<engine><property name='forwardSystemProperties'>" + setting + "</property></engine>";
        Runnable clear = PropertyReader.setProperties();
        try {
            assertThat(Launch.with(engine + Launch.container(adapter(), remoteSettings()), PropertyReader.class)
                            .failedTests())
                    .containsExactly(lacking.split(" "));
        } finally {
            clear.run();
        }
    }

    @Test
    default void neverReplacesOrRemovesWhatItDidNotDeploy() {
        URI theirs = server().deploy("theirs.war", "theirs");
        try (Running remote = new Running(adapter(), remoteSettings())) {
            assertThatThrownBy(() -> remote.deploy("theirs.war", "mine"))
                    .isInstanceOf(DeploymentException.class)
                    .hasMessageContaining("Berth did not make");
            remote.container.undeploy("theirs.war");
        }
        assertThat(Running.marker(theirs)).isEqualTo("theirs");
        server().container.undeploy("theirs.war");
    }

    @Test
    default void worksBehindMappedPortsAndLeavesNothing() throws IOException {
        List<String> before = inventory();
        try (Relay admin = new Relay(Integer.parseInt(remoteSettings().get(adminPortSetting())));
                Relay web = new Relay(server().address.getPort())) {
            Map<String, String> mapped =
                    with(Map.of(adminPortSetting(), admin.port(), "host", "localhost", "port", web.port()));
            try (Running remote = new Running(adapter(), mapped)) {
                assertThat(remote.deploy("mapped.war", "mapped"))
                        .hasToString("http://localhost:" + web.port() + "/mapped/");
            }
            Launch.on(adapter(), mapped, Healthy.class).assertPassed(1);
            assertThat(web.requests()).contains("POST /healthy/berth-runner");
        }
        assertThat(inventory()).isEqualTo(before);
    }
}
