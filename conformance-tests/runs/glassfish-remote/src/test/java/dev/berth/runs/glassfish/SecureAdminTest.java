package dev.berth.runs.glassfish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.berth.conformance.internal.fixtures.Healthy;
import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.conformance.internal.shared.RunningServer;
import dev.berth.conformance.internal.shared.Sockets;
import dev.berth.conformance.internal.shared.TestLaunch;
import dev.berth.spi.Settings;
import dev.berth.support.glassfish.Admin;
import dev.berth.support.glassfish.GlassFishSettings;
import dev.berth.support.glassfish.RestAdmin;
import dev.berth.support.lifecycle.Folders;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SecureAdminTest {
    private static final String PASSWORD = "open-sesame";

    private final int port = Sockets.freePort();
    private Path domain;

    @AutoClose
    private RunningServer server;

    /** Secure admin takes effect at the next boot, so a copy of the domain is booted. */
    @BeforeAll
    void startSecureDomain(@TempDir Path folder) throws IOException {
        domain = folder.resolve("secure");
        try (RunningServer plain = new RunningServer(
                "glassfish-managed", Map.of("distribution", "glassfish", "adminPort", String.valueOf(port)))) {
            Admin open = new RestAdmin(Settings.defaults(), "127.0.0.1", port);
            Path original =
                    Path.of(open.require("__locations", Map.of()).properties().get("Domain-Root"));
            open.require(
                    "change-admin-password", Map.of(Admin.OPERAND, "admin", "password", "", "newpassword", PASSWORD));
            new RestAdmin(Settings.defaults().with(GlassFishSettings.PASSWORD, PASSWORD), "127.0.0.1", port)
                    .require("enable-secure-admin", Map.of());
            Folders.copy(original, domain, path -> !path.endsWith("osgi-cache"));
            assertThat(Web.accepts(plain.address())).isTrue();
        }
        server = new RunningServer(
                "glassfish-managed",
                Map.of(
                        "distribution",
                        "glassfish",
                        "domain",
                        domain.toString(),
                        "adminPort",
                        String.valueOf(port),
                        "adminPassword",
                        PASSWORD));
    }

    private Map<String, String> settings(String... namesAndValues) {
        Map<String, String> settings = new HashMap<>(
                Map.of("adminPort", String.valueOf(port), "adminHttps", "true", "adminPassword", PASSWORD));
        for (int index = 0; index < namesAndValues.length; index += 2) {
            settings.put(namesAndValues[index], namesAndValues[index + 1]);
        }
        return settings;
    }

    private Throwable failureWith(String... namesAndValues) {
        return catchThrowable(() -> new RunningServer("glassfish-remote", settings(namesAndValues)).close());
    }

    @Test
    void runsTestsWithATrustStore() throws IOException {
        TestLaunch.on(
                        "glassfish-remote",
                        settings(
                                "trustStore",
                                domain.resolve("config/cacerts.jks").toString(),
                                "adminHost",
                                "127.0.0.1"),
                        Healthy.class)
                .assertPassed(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void trustsACertificateInAPemFile(String encoding, @TempDir Path folder) throws Exception {
        byte[] certificate = KeyStore.getInstance(
                        domain.resolve("config/cacerts.jks").toFile(), (char[]) null)
                .getCertificate("s1as")
                .getEncoded();
        String pem = "\uFEFF-----BEGIN CERTIFICATE-----\r\n"
                + Base64.getMimeEncoder().encodeToString(certificate) + "\r\n-----END CERTIFICATE-----\r\n";
        assertThat(failureWith(
                        "trustStore",
                        Files.writeString(folder.resolve("domain.pem"), pem, Charset.forName(encoding))
                                .toString()))
                .isNull();
    }

    @Test
    void connectsWithTheExplicitOptOut() {
        assertThat(failureWith("ignoreCertificates", "true")).isNull();
    }

    @Test
    void eachWayToFailHasItsOwnMessage() {
        assertThat(failureWith("adminPort", String.valueOf(Sockets.freePort()))).hasMessageContaining("was refused");
        assertThat(failureWith()).hasMessageContainingAll("is not trusted", "trustStore", "ignoreCertificates");
        assertThat(failureWith("ignoreCertificates", "true", "adminPassword", "not-this-one"))
                .hasMessageContaining("does not accept the user 'admin'")
                .hasMessageNotContaining("not-this-one");
        assertThat(failureWith("adminHttps", "false")).hasMessageContaining("Set adminHttps to true");
        assertThat(failureWith("trustStore", domain.resolve("config/domain.xml").toString()))
                .hasMessageContainingAll("trustStore", "cannot be read");
    }
}
