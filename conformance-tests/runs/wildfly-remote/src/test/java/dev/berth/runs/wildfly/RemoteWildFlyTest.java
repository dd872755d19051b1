package dev.berth.runs.wildfly;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.RemoteChecks;
import dev.berth.conformance.internal.fixtures.Probe;
import dev.berth.conformance.internal.shared.RunningServer;
import dev.berth.conformance.internal.shared.Sockets;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.Settings;
import dev.berth.support.wildfly.Management;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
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
class RemoteWildFlyTest extends RemoteChecks {
    private static final String PASSWORD = "sesame & co";

    private final String managementPort = String.valueOf(Sockets.freePort());
    private final int coveragePort = Sockets.freePort();

    @AutoClose
    private RunningServer server;

    @BeforeAll
    void startServer(@TempDir Path folder) throws Exception {
        Path agent = folder.resolve("jacocoagent.jar");
        AgentJar.extractTo(agent.toFile());
        String hash = HexFormat.of()
                .formatHex(
                        MessageDigest.getInstance("MD5").digest(("ada:ManagementRealm:" + PASSWORD).getBytes(UTF_8)));
        Path users = Files.writeString(
                folder.resolve("users.properties"), "#$REALM_NAME=ManagementRealm$\nada=" + hash + "\n");
        server = new RunningServer(
                "wildfly-managed",
                Map.of(
                        "version",
                        "39.0.1.Final",
                        "managementPort",
                        managementPort,
                        "javaVmArguments",
                        "\"-javaagent:" + agent + "=output=tcpserver,port=" + coveragePort
                                + ",includes=*.Probe\" -XX:SoftRefLRUPolicyMSPerMB=0",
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
    protected String adminPortSetting() {
        return "managementPort";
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
        return new Management(
                        server.container.handle(ModelControllerClient.class).orElseThrow(), Settings.defaults())
                .children("deployment");
    }

    @Test
    void tellsAClosedPortAWrongPortAndAWrongPasswordApart() {
        assertThatThrownBy(() ->
                        new RunningServer(adapterId(), Map.of("managementPort", String.valueOf(Sockets.freePort()))))
                .hasMessageContaining("nothing accepts connections");
        assertThatThrownBy(() -> new RunningServer(
                        adapterId(),
                        Map.of("managementPort", String.valueOf(server.address().getPort()))))
                .hasMessageContaining("no WildFly management interface");
        assertThatThrownBy(() -> new RunningServer(
                        adapterId(),
                        Map.of("managementPort", managementPort, "username", "ada", "password", "not-this-one")))
                .hasMessageContaining("does not accept the user 'ada'")
                .hasMessageNotContaining("not-this-one");
    }

    @Test
    void coverageCanBeFetchedFromTheServersAgent() throws IOException {
        try (RunningServer remote = new RunningServer(adapterId(), Map.of("managementPort", managementPort))) {
            assertThat(RunningServer.marker(remote.deploy("covered.war", "covered")))
                    .isEqualTo("covered");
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
