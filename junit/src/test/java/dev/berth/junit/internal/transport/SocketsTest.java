package dev.berth.junit.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.security.KeyStore;
import javax.net.ssl.HostnameVerifier;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a server whose certificate is for the address 127.0.0.1 alone. */
class SocketsTest {
    private static final SSLSocketFactory USUAL_FACTORY = HttpsURLConnection.getDefaultSSLSocketFactory();
    private static final HostnameVerifier USUAL_VERIFIER = HttpsURLConnection.getDefaultHostnameVerifier();
    private static SSLContext context;
    private static HttpsServer server;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        File file = folder.resolve("keys.p12").toFile();
        new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=shop",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-storepass",
                        "secret",
                        "-keystore",
                        file.getPath())
                .start()
                .waitFor();
        KeyStore store = KeyStore.getInstance(file, "secret".toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, "secret".toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        server = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(context));
        server.start();
    }

    @AfterAll
    static void stop() {
        server.stop(0);
        HttpsURLConnection.setDefaultSSLSocketFactory(USUAL_FACTORY);
        HttpsURLConnection.setDefaultHostnameVerifier(USUAL_VERIFIER);
    }

    @ParameterizedTest
    @CsvSource({
        "true, 127.0.0.1, , true",
        "false, 127.0.0.1, , false",
        "true, localhost, , false",
        "true, localhost, localhost, true",
        "true, localhost, other, false",
        "true, 127.0.0.1, other, true",
        "false, localhost, localhost, false"
    })
    void connectsWhereTheJdksClientWould(boolean isTrusted, String host, String verified, boolean connects)
            throws IOException {
        HttpsURLConnection.setDefaultSSLSocketFactory(isTrusted ? context.getSocketFactory() : USUAL_FACTORY);
        HttpsURLConnection.setDefaultHostnameVerifier(
                verified == null ? USUAL_VERIFIER : (name, session) -> name.equals(verified));
        URL url = URI.create("https://" + host + ":" + server.getAddress().getPort())
                .toURL();

        Throwable refusal =
                Assertions.catchThrowable(() -> Sockets.to(url, 60_000).close());

        assertThat(connects ? refusal == null : refusal instanceof SSLException)
                .as("refusal: %s", refusal)
                .isTrue();
    }
}
