package dev.berth.support.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.codehaus.plexus.components.secdispatcher.internal.cipher.AESGCMNoPadding;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;
import org.sonatype.plexus.components.cipher.PlexusCipher;

/** A repository on loopback, behind a password, stands for a company's mirror or proxy. */
class RepositoriesTest {
    private static final String COORDINATES = "test.berth:server:zip:1";

    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String url;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().toString();
            requests.add(path);
            if (!("Basic " + Base64.getEncoder().encodeToString("ada:sesame".getBytes(UTF_8)))
                    .equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"test\"");
                exchange.sendResponseHeaders(401, -1);
            } else if (path.endsWith("/test/berth/server/1/server-1.zip")) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write("content".getBytes(UTF_8));
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        }
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private Repositories with(String mirror, String further, String... arguments) throws IOException {
        Path settings = Files.writeString(folder.resolve("my settings.xml"), """
                <settings>
                  <mirrors><mirror><id>company</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
                  <servers><server><id>company</id><username>ada</username><password>sesame</password></server></servers>
                  %s
                </settings>""".formatted(mirror, further));
        return calledWith(Stream.concat(Stream.of("-s", settings.toString()), Stream.of(arguments))
                .toList());
    }

    private Repositories calledWith(List<String> arguments) {
        Map<String, String> own =
                Map.of("localRepository", folder.resolve("repository").toString(), "user.home", folder.toString());
        MavenProcess maven =
                new MavenProcess(Optional.of(new MavenArguments(arguments)), Map.of(), Optional.of(folder));
        return new Repositories(project -> new MavenInvocation(maven, folder, own, Map.of()), List::of);
    }

    private Repositories withPassword(String password, String... arguments) throws IOException {
        Repositories repositories = with(url, "", arguments);
        Path settings = folder.resolve("my settings.xml");
        Files.writeString(settings, Files.readString(settings).replace("sesame", password));
        return repositories;
    }

    @Test
    void decryptsAPasswordOfMaven3() throws Exception {
        PlexusCipher cipher = new DefaultPlexusCipher();
        Files.writeString(
                Files.createDirectories(folder.resolve(".m2")).resolve("settings-security.xml"),
                "<settingsSecurity><master>" + cipher.encryptAndDecorate("key", "settings.security")
                        + "</master></settingsSecurity>");

        assertThat(withPassword(cipher.encryptAndDecorate("sesame", "key")).artifact(COORDINATES))
                .hasContent("content");
    }

    @Test
    void decryptsAPasswordOfMaven4() throws IOException {
        Path key = Files.writeString(folder.resolve("key.txt"), "key");
        Files.writeString(
                Files.createDirectories(folder.resolve(".m2")).resolve("settings-security4.xml"), """
                <settingsSecurity>
                  <modelVersion>4.0</modelVersion>
                  <defaultDispatcher>master</defaultDispatcher>
                  <configurations><configuration><name>master</name><properties>
                    <property><name>source</name><value>file:%s</value></property>
                    <property><name>cipher</name><value>AES/GCM/NoPadding</value></property>
                  </properties></configuration></configurations>
                </settingsSecurity>""".formatted(key));
        String encrypted = "{[name=master,cipher=AES/GCM/NoPadding,version=4.0]"
                + new AESGCMNoPadding().encrypt("sesame", "key") + "}";

        assertThat(withPassword(encrypted).artifact(COORDINATES)).hasContent("content");
    }

    @Test
    void aPasswordThatCannotBeDecryptedIsNamedBesideTheRefusal() throws Exception {
        Repositories repositories = withPassword(new DefaultPlexusCipher().encryptAndDecorate("sesame", "lost"));

        assertThatThrownBy(() -> repositories.artifact(COORDINATES))
                .hasMessageContainingAll("401", "password of the server 'company' could not be decrypted");
    }

    @Test
    void aSettingsFileThatIsMissingIsNotPassedOver() {
        assertThatThrownBy(() -> calledWith(List.of("-o", "-s", "absent.xml")).artifact(COORDINATES))
                .hasMessageContainingAll("absent.xml", "does not exist");
    }

    @Test
    void usesTheMirrorAndItsCredentials() throws IOException {
        assertThat(with(url, "").artifact(COORDINATES)).hasContent("content").startsWith(folder);
    }

    @Test
    void goesThroughTheProxy() throws IOException {
        String far = url.replace("127.0.0.1", "localhost") + "/far";
        String proxy = "<proxies><proxy><host>127.0.0.1</host><port>"
                + server.getAddress().getPort() + "</port></proxy></proxies>";
        assertThat(with(far, proxy).artifact(COORDINATES)).hasContent("content");
        // Only a request to a proxy names the host in its first line.
        assertThat(requests).allMatch(request -> request.startsWith(far));
    }

    @Test
    void offlineUsesOnlyWhatIsThere() throws IOException {
        assertThatThrownBy(() -> with(url, "", "-o").artifact(COORDINATES))
                .hasMessageContainingAll(COORDINATES, "offline");
        assertThatThrownBy(() -> with(url, "<offline>true</offline>").artifact(COORDINATES))
                .hasMessageContaining("offline");
        assertThat(requests).isEmpty();
        with(url, "").artifact(COORDINATES);
        assertThat(with(url, "", "--offline").artifact(COORDINATES)).hasContent("content");
    }

    @Test
    void aMissingArtifactIsNamedWithItsRepository() {
        assertThatThrownBy(() -> with(url, "").artifact("test.berth:server:zip:2"))
                .hasMessageContainingAll("test.berth:server:zip:2", "company")
                .hasMessageNotContaining("sesame");
    }
}
