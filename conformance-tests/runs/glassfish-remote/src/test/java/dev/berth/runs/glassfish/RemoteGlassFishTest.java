package dev.berth.runs.glassfish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.RemoteChecks;
import dev.berth.conformance.internal.shared.RunningServer;
import dev.berth.conformance.internal.shared.Sockets;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.Settings;
import dev.berth.support.glassfish.Admin;
import dev.berth.support.glassfish.RestAdmin;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** One domain serves the kit and all further tests. */
class RemoteGlassFishTest extends RemoteChecks {
    private final int adminPort = Sockets.freePort();

    @AutoClose
    private RunningServer server;

    String distribution() {
        return "glassfish";
    }

    @BeforeAll
    void startServer() {
        server = new RunningServer(
                "glassfish-managed",
                Map.of(
                        "distribution",
                        distribution(),
                        "javaVmArguments",
                        "-XX:SoftRefLRUPolicyMSPerMB=0",
                        "adminPort",
                        String.valueOf(adminPort)));
    }

    @Override
    protected String adapterId() {
        return "glassfish-remote";
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("adminPort", String.valueOf(adminPort));
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("target", "nowhere");
    }

    @Override
    protected int cycles() {
        return 20;
    }

    @Override
    protected String adminPortSetting() {
        return "adminPort";
    }

    @Override
    protected URI deployByHand(DeploymentRequest archive) {
        return server.container.deploy(archive).webModules().get(0).baseUri();
    }

    @Override
    protected void undeployByHand(String archiveName) {
        server.container.undeploy(archiveName);
    }

    @Override
    protected List<String> inventory() {
        Admin admin = new RestAdmin(Settings.defaults(), "127.0.0.1", adminPort);
        return List.copyOf(admin.get("applications.application", "*.location").keySet());
    }

    @Test
    void aWrongTargetOrPortIsNamed() {
        assertThatThrownBy(() -> new RunningServer(
                        adapterId(), Map.of("adminPort", String.valueOf(adminPort), "target", "nowhere")))
                .hasMessageContaining("target is 'nowhere', but the domain has only server");
        assertThatThrownBy(() -> new RunningServer(
                        adapterId(),
                        Map.of("adminPort", String.valueOf(server.address().getPort()))))
                .hasMessageContaining("Check adminPort");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theDomainThatTheBuildStartsListensOnLoopbackOnly() throws IOException {
        assertThat(Sockets.boundAddresses()).isNotEmpty().allMatch(InetAddress::isLoopbackAddress);
    }
}
