package dev.berth.runs.wildfly;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.internal.fixtures.Healthy;
import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.conformance.internal.shared.RunningServer;
import dev.berth.conformance.internal.shared.Sockets;
import dev.berth.conformance.internal.shared.TestLaunch;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.ShouldThrowException;
import dev.berth.spi.internal.shared.Cache;
import dev.berth.support.lifecycle.Folders;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jboss.as.controller.client.ModelControllerClient;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One server, set up as a company might have it: open on every address, with roles and an exploded application. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WildFlyInstallationTest {

    private static final String VERSION = "39.0.1.Final";
    private static final String PASSWORD = "sesame";

    private final String managementPort = String.valueOf(Sockets.freePort());

    private Path base;

    @AutoClose
    private RunningServer server;

    @BerthTest
    static class ExpectsARejection {

        @Deployment
        @ShouldThrowException(Exception.class)
        static WebArchive archive() {
            return ShrinkWrap.create(WebArchive.class, "sound.war").addAsWebResource(EmptyAsset.INSTANCE, "page.html");
        }

        @Test
        void isRejected() {}
    }

    @BeforeAll
    void startServer(@TempDir Path base) throws Exception {
        this.base = base;
        assertThatThrownBy(() ->
                        new RunningServer("wildfly-managed", Map.of("version", VERSION, "serverConfig", "absent")))
                .as("a start that only fills the cache")
                .hasMessageContaining("serverConfig");
        Path configuration = base.resolve("configuration");
        Folders.copy(
                Cache.root().resolve("servers/wildfly-dist-" + VERSION + "/standalone/configuration"),
                configuration,
                path -> true);
        Path file = configuration.resolve("standalone.xml");
        Files.writeString(file, Files.readString(file).replaceAll("<inet-address [^>]*>", "<any-address/>"));
        Files.writeString(
                configuration.resolve("mgmt-users.properties"),
                "#$REALM_NAME=ManagementRealm$\n" + user("Deployer") + user("Monitor"));
        Files.writeString(
                Files.createDirectories(base.resolve("deployments/own.war")).resolve("page.txt"), "exploded");
        Files.createFile(base.resolve("deployments/own.war.deployed"));
        server = new RunningServer(
                "wildfly-managed",
                Map.of(
                        "version",
                        VERSION,
                        "managementPort",
                        managementPort,
                        "javaVmArguments",
                        "\"-Djboss.server.base.dir=" + base + "\"",
                        "postBootCommands",
                        role("Deployer") + role("Monitor")
                                + "/core-service=management/access=authorization:write-attribute(name=provider, value=rbac)"));
    }

    private static String user(String name) throws NoSuchAlgorithmException {
        byte[] hash = MessageDigest.getInstance("MD5").digest((name + ":ManagementRealm:" + PASSWORD).getBytes(UTF_8));
        return name + "=" + HexFormat.of().formatHex(hash) + "\n";
    }

    private static String role(String name) {
        String mapping = "/core-service=management/access=authorization/role-mapping=" + name;
        return mapping + ":add\n" + mapping + "/include=one:add(type=USER, name=" + name + ")\n";
    }

    private Map<String, String> as(String user) {
        return Map.of("managementPort", managementPort, "username", user, "password", PASSWORD);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void listensOnLoopbackOnly() throws IOException {
        assertThat(Sockets.boundAddresses()).isNotEmpty().allMatch(InetAddress::isLoopbackAddress);
    }

    @Test
    void startsTheExplodedApplication() {
        assertThat(Web.text(server.address().resolve("/own/page.txt"))).isEqualTo("exploded");
    }

    @Test
    void runsInTheChosenFolderAndLeavesItsConfigurationFileAlone() throws IOException {
        assertThat(base.resolve("log/server.log")).content().contains("WFLYSRV0025");
        assertThat(base.resolve("configuration/standalone.xml"))
                .content()
                .contains("<any-address/>")
                .doesNotContain("rbac");

        Files.writeString(
                Files.createDirectories(base.resolve("deployments/late.war")).resolve("page.txt"), "late");
        Files.createFile(base.resolve("deployments/late.war.dodeploy"));
        ModelControllerClient client =
                server.container.handle(ModelControllerClient.class).orElseThrow();
        client.execute(Operations.createOperation(
                "run-scan", Operations.createAddress("subsystem", "deployment-scanner", "scanner", "default")));
        for (int wait = 0; wait < 600 && !Files.exists(base.resolve("deployments/late.war.deployed")); wait++) {
            LockSupport.parkNanos(100_000_000);
        }
        assertThat(Web.text(server.address().resolve("/late/page.txt"))).isEqualTo("late");
    }

    @Test
    void hasTheSerialFilterOfTheStartScript() throws IOException {
        ModelControllerClient client =
                server.container.handle(ModelControllerClient.class).orElseThrow();
        ModelNode runtime = Operations.createAddress("core-service", "platform-mbean", "type", "runtime");

        assertThat(client.execute(Operations.createReadAttributeOperation(runtime, "input-arguments")))
                .asString()
                .contains("-Djdk.serialFilter=maxbytes");
    }

    @Test
    void aDeployerCanRunTests() throws IOException {
        TestLaunch.on("wildfly-remote", as("Deployer"), Healthy.class).assertPassed(1);
    }

    @Test
    void aMissingPermissionIsNotTheExpectedRejection() throws IOException {
        assertThat(TestLaunch.on("wildfly-remote", as("Monitor"), ExpectsARejection.class)
                        .failures())
                .singleElement()
                .asString()
                .contains("Give the management user the role Deployer");
    }
}
