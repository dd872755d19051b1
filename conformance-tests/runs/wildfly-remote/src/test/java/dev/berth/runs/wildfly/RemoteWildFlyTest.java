package dev.berth.runs.wildfly;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.ConformanceKit;
import dev.berth.conformance.internal.fixtures.Probe;
import dev.berth.runs.common.Processes;
import dev.berth.runs.common.RemoteChecks;
import dev.berth.runs.common.Running;
import dev.berth.spi.Settings;
import dev.berth.support.wildfly.Management;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jacoco.agent.AgentJar;
import org.jacoco.core.data.ExecutionData;
import org.jacoco.core.tools.ExecDumpClient;
import org.jboss.as.controller.client.ModelControllerClient;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One server, which has a management user and JaCoCo's agent, serves the kit and all further tests. */
class RemoteWildFlyTest extends ConformanceKit implements RemoteChecks {
    private static final String PASSWORD = "sesame & co";

    private final String managementPort = String.valueOf(Processes.freePort());
    private final int coveragePort = Processes.freePort();

    @AutoClose
    private Running server;

    @BeforeAll
    void startServer(@TempDir Path folder) throws Exception {
        Path agent = folder.resolve("jacocoagent.jar");
        AgentJar.extractTo(agent.toFile());
        String hash = HexFormat.of()
                .formatHex(
                        MessageDigest.getInstance("MD5").digest(("ada:ManagementRealm:" + PASSWORD).getBytes(UTF_8)));
        Path users = Files.writeString(
                folder.resolve("users.properties"), "#$REALM_NAME=ManagementRealm$\nada=" + hash + "\n");
        server = new Running(
                "wildfly-managed",
                Map.of(
                        "version",
                        "39.0.1.Final",
                        "managementPort",
                        managementPort,
                        "javaVmArguments",
                        "\"-javaagent:" + agent + "=output=tcpserver,port=" + coveragePort + ",includes=*.Probe\"",
                        "postBootCommands",
                        "/subsystem=elytron/properties-realm=ManagementRealm:write-attribute(name=users-properties, value={path=\""
                                + users.toString().replace('\\', '/') + "\"})"));
    }

    @Override
    protected String adapterId() {
        return "wildfly-remote";
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("managementPort", managementPort, "username", "ada", "password", PASSWORD);
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("password", "wrong");
    }

    @Override
    protected int cycles() {
        return 20;
    }

    @Override
    public String adapter() {
        return adapterId();
    }

    @Override
    public Map<String, String> remoteSettings() {
        return Map.of("managementPort", managementPort);
    }

    @Override
    public String adminPortSetting() {
        return "managementPort";
    }

    @Override
    public Running server() {
        return server;
    }

    @Override
    public List<String> inventory() {
        return new Management(
                        server.container.handle(ModelControllerClient.class).orElseThrow(), Settings.defaults())
                .children("deployment");
    }

    @Test
    void tellsAClosedPortAWrongPortAndAWrongPasswordApart() {
        assertThatThrownBy(() -> new Running(adapter(), Map.of("managementPort", String.valueOf(Processes.freePort()))))
                .hasMessageContaining("nothing accepts connections");
        assertThatThrownBy(() ->
                        new Running(adapter(), Map.of("managementPort", String.valueOf(server.address.getPort()))))
                .hasMessageContaining("no WildFly management interface");
        assertThatThrownBy(() -> new Running(
                        adapter(),
                        Map.of("managementPort", managementPort, "username", "ada", "password", "not-this-one")))
                .hasMessageContaining("does not accept the user 'ada'")
                .hasMessageNotContaining("not-this-one");
    }

    @Test
    void coverageCanBeFetchedFromTheServersAgent() throws IOException {
        try (Running remote = new Running(adapter(), remoteSettings())) {
            assertThat(Running.marker(remote.deploy("covered.war", "covered"))).isEqualTo("covered");
        }
        assertThat(new ExecDumpClient()
                        .dump(InetAddress.getLoopbackAddress(), coveragePort)
                        .getExecutionDataStore()
                        .getContents())
                .filteredOn(ExecutionData::hasHits)
                .extracting(ExecutionData::getName)
                .containsExactly(Probe.class.getName().replace('.', '/'));
    }
}
