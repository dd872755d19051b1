package dev.berth.runs.tomcat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.RemoteChecks;
import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.conformance.internal.shared.RunningServer;
import dev.berth.conformance.internal.shared.Sockets;
import dev.berth.spi.Content;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentRequest;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.ZipArchive;
import dev.berth.support.tomcat.TomcatManager;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tomcat 10.1 as it is installed, with its own manager application. */
class RemoteTomcatTest extends RemoteChecks {
    private static final String PASSWORD = "sesame & co";

    private final String port = String.valueOf(Sockets.freePort());

    @AutoClose
    private RunningServer server;

    @BeforeAll
    void startServer(@TempDir Path base) throws IOException {
        Path home = Installations.of("10.1.59");
        Folders.copy(home.resolve("conf"), base.resolve("conf"), file -> true);
        Folders.copy(home.resolve("webapps/manager"), base.resolve("webapps/admin"), file -> true);
        Files.writeString(base.resolve("conf/tomcat-users.xml"), """
                <tomcat-users>
                  <user username="ada" password="sesame &amp; co" roles="manager-script"/>
                  <user username="bob" password="bob" roles="manager-gui"/>
                </tomcat-users>""");
        server = new RunningServer(
                "tomcat-managed",
                Map.of(
                        "catalinaHome",
                        home.toString(),
                        "catalinaBase",
                        base.toString(),
                        "bindHttpPort",
                        port,
                        "javaVmArguments",
                        "-XX:SoftRefLRUPolicyMSPerMB=0"));
    }

    @Override
    protected String adapterId() {
        return "tomcat-remote";
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of("httpPort", port, "managerPath", "/admin", "user", "ada", "pass", PASSWORD);
    }

    @Override
    protected Map<String, String> settingsThatFailTheStart() {
        return Map.of("user", "nobody");
    }

    @Override
    protected int cycles() {
        return 20;
    }

    @Override
    protected String adminPortSetting() {
        return "httpPort";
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
        return server.container
                .handle(TomcatManager.class)
                .orElseThrow()
                .run("list", Map.of())
                .lines()
                .map(line -> line.replaceFirst(":.*:", " "))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "/admin, bob, bob, needs the role manager-script",
        "/admin, bob, not-this-one, does not accept the user 'bob'",
        "/admin, '', '', Set user and password",
        "/manager, bob, bob, has no manager application at /manager/"
    })
    void saysWhyTheManagerCannotBeUsed(String path, String user, String password, String words) {
        assertThatThrownBy(() -> new RunningServer(
                        adapterId(), Map.of("httpPort", port, "managerPath", path, "user", user, "password", password)))
                .hasMessageContaining(words)
                .hasMessageNotContaining("not-this-one");
    }

    @Test
    void aPageFindsTheDriverOfTheTestClassPath() {
        ZipArchive war = new ZipArchive();
        war.put(
                "index.jsp",
                "<%= java.sql.DriverManager.getDriver(\"jdbc:h2:mem:\").getClass().getName() %>".getBytes(UTF_8));
        try (RunningServer remote = new RunningServer(adapterId(), settings())) {
            Deployed deployed =
                    remote.container.deploy(DeploymentRequest.of("driver.war", new Content.ZipBytes(war.toBytes())));

            assertThat(Web.text(deployed.webModules().get(0).baseUri())).isEqualTo("org.h2.Driver");
        }
    }

    @Test
    void theHelperApplicationAnswersNobodyWithoutItsToken() throws IOException {
        try (RunningServer remote = new RunningServer(adapterId(), settings())) {
            remote.deploy("any.war", "any");
            String helper = inventory().stream()
                    .filter(line -> line.startsWith("/berth-agent-"))
                    .findFirst()
                    .orElseThrow()
                    .split(" ")[0];
            HttpURLConnection call = (HttpURLConnection)
                    server.address().resolve(helper + "/agent/members").toURL().openConnection();
            call.setRequestMethod("POST");
            call.setRequestProperty("X-Berth-Token", "guessed");

            assertThat(call.getResponseCode()).isEqualTo(404);
        }
    }
}
