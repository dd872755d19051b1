package dev.berth.runs.liberty;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.RemoteChecks;
import dev.berth.conformance.internal.shared.RunningServer;
import dev.berth.spi.DeploymentRequest;
import dev.berth.support.liberty.LibertyAdmin;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One server with the REST connector serves the kit and all further tests. */
class RemoteLibertyTest extends RemoteChecks {
    private static final String PASSWORD = "sesame & co";

    @AutoClose
    private RunningServer server;

    private Path folder;
    private String httpsPort;

    @BeforeAll
    void startServer() {
        server = new RunningServer(
                "liberty-managed",
                Map.of(
                        "serverXml",
                        "src/test/servers/administered/server.xml",
                        "javaVmArguments",
                        "-XX:SoftRefLRUPolicyMSPerMB=0"));
        folder = Path.of(awaitInLog(server, "server.config.dir = (.*)"));
        httpsPort = awaitInLog(server, "defaultHttpEndpoint-ssl .* port (\\d+)");
    }

    private static String awaitInLog(RunningServer liberty, String pattern) {
        LibertyAdmin admin = liberty.container.handle(LibertyAdmin.class).orElseThrow();
        for (int tenth = 0; tenth < 600; tenth++) {
            Matcher found = Pattern.compile(pattern).matcher(admin.log());
            if (found.find()) {
                return found.group(1);
            }
            LockSupport.parkNanos(100_000_000);
        }
        throw new AssertionError("The log has no " + pattern);
    }

    @Override
    protected String adapterId() {
        return "liberty-remote";
    }

    @Override
    protected Map<String, String> settings() {
        return Map.of(
                "httpsPort",
                httpsPort,
                "username",
                "ada",
                "password",
                PASSWORD,
                "trustStore",
                folder.resolve("resources/security/key.p12").toString(),
                "trustStorePassword",
                "changeit");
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
        return "httpsPort";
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
        return Stream.of("berth", "configDropins/overrides")
                .flatMap(name -> Stream.of(
                        requireNonNullElse(folder.resolve(name).toFile().list(), new String[0])))
                .sorted()
                .toList();
    }

    private RunningServer connect(String... namesAndValues) {
        Map<String, String> all = new HashMap<>(settings());
        for (int at = 0; at < namesAndValues.length; at += 2) {
            all.put(namesAndValues[at], namesAndValues[at + 1]);
        }
        return new RunningServer(adapterId(), all);
    }

    @ParameterizedTest
    @CsvSource({
        "password, not-this-one, does not accept the user 'ada'",
        "username, '', Set username and password",
        "trustStore, '', is not trusted. Name a trustStore",
        "messagesLog, ${server.output.dir}/absent.log, messagesLog"
    })
    void saysWhatToChange(String setting, String value, String words) {
        assertThatThrownBy(() -> connect(setting, value.replace("${server.output.dir}", folder.toString())))
                .hasMessageContaining(words)
                .hasMessageNotContaining("not-this-one");
    }

    @Test
    void aUserWhoIsNoAdministratorIsToldOfTheRole() {
        assertThatThrownBy(() -> connect("username", "bob", "password", "bob"))
                .hasMessageContaining("<administrator-role>");
    }

    @Test
    void aServerWithoutTheConnectorIsToldOfTheFeature() {
        try (RunningServer plain =
                new RunningServer("liberty-managed", Map.of("serverXml", "src/test/servers/secure/server.xml"))) {
            String port = awaitInLog(plain, "defaultHttpEndpoint-ssl .* port (\\d+)");

            assertThatThrownBy(() -> connect("httpsPort", port, "ignoreCertificates", "true"))
                    .hasMessageContaining("Add <feature>restConnector-2.0</feature>");
        }
    }

    @Test
    void theHandleChangesTheConfigurationUntilItIsClosed() {
        List<String> before = inventory();
        try (RunningServer remote = connect()) {
            LibertyAdmin admin = remote.container.handle(LibertyAdmin.class).orElseThrow();
            try (LibertyAdmin.Change change =
                    admin.configure("<server><jndiEntry jndiName='answer' value='42'/></server>")) {
                assertThat(inventory()).hasSize(before.size() + 1);
            }

            assertThat(inventory()).isEqualTo(before);
            assertThat(admin.log()).contains("CWWKG0017I");
            assertThatThrownBy(() -> admin.configure("<server><include location='absent.xml'/></server>"))
                    .hasMessageContaining("absent.xml");
        }
        assertThat(inventory()).isEqualTo(before);
    }
}
