package dev.berth.junit.internal.transport;

import dev.berth.junit.internal.archive.ArchiveFiles;
import dev.berth.junit.internal.archive.ReferenceFragment;
import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.junit.internal.archive.TestableArchive;
import dev.berth.junit.internal.archive.WebWrapping;
import dev.berth.runtime.internal.wire.RunnerAccess;
import dev.berth.spi.ContainerException;
import dev.berth.spi.Deployed;
import dev.berth.spi.WebModule;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** Calls a deployment over HTTP, with a token that is good for this one deployment. */
final class ServletProtocol implements Protocol {

    private static final SecureRandom RANDOM = new SecureRandom();

    private final String token = newToken();

    private static String newToken() {
        byte[] bytes = new byte[32];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    @Override
    public TestableArchive pack(ArchiveFiles archive, TestClasses tests) {
        Consumer<ArchiveFiles> addRunner = war -> {
            war.put(RunnerAccess.DIGEST_FILE, RunnerAccess.digest(token));
            ReferenceFragment.addTo(war, archive, tests);
        };
        if (!archive.is("jar")) {
            return TestableArchive.of(WebWrapping.withWebModule(archive), tests, addRunner);
        }
        // The tests go into the jar, where its beans.xml holds for them too.
        TestableArchive jar = TestableArchive.of(archive, tests, module -> {});
        ArchiveFiles war = WebWrapping.inWar(jar.files());
        addRunner.accept(war);
        return new TestableArchive(war, war.name(), jar.libraries());
    }

    @Override
    public Channel connect(TestableArchive archive, Deployed deployed, Class<?> testClass) {
        List<WebModule> modules = deployed.webModules();
        WebModule module = modules.stream()
                .filter(each -> modules.size() == 1 || each.name().equals(archive.testModule()))
                .findFirst()
                .orElseThrow(() -> new ContainerException(
                        "The server does not serve " + archive.testModule() + ", which holds the tests"));
        return new HttpChannel(module.baseUri().resolve(RunnerAccess.PATH), token);
    }

    private static final class HttpChannel implements Channel {

        private final URI runner;
        private final String token;

        HttpChannel(URI runner, String token) {
            this.runner = runner;
            this.token = token;
        }

        @Override
        public byte[] exchange(byte[] command, Duration patience) throws IOException, TimeoutException {
            HttpURLConnection connection = (HttpURLConnection) runner.toURL().openConnection(Proxy.NO_PROXY);
            int millis = (int) Math.min(patience.toMillis(), Integer.MAX_VALUE);
            connection.setConnectTimeout(millis);
            connection.setReadTimeout(millis);
            connection.setInstanceFollowRedirects(false);
            connection.setRequestProperty(RunnerAccess.TOKEN_HEADER, token);
            connection.setRequestProperty("Content-Type", "application/octet-stream");
            connection.setDoOutput(true);
            // Unless it streams, the JDK sends a failed POST a second time, which would run the test twice.
            connection.setFixedLengthStreamingMode(command.length);
            try {
                return post(connection, command);
            } catch (SocketTimeoutException e) {
                connection.disconnect();
                throw new TimeoutException();
            } catch (IOException e) {
                connection.disconnect();
                throw new IOException("POST " + runner + " failed: " + e.getMessage(), e);
            }
        }

        private static byte[] post(HttpURLConnection connection, byte[] command) throws IOException {
            try (OutputStream out = connection.getOutputStream()) {
                out.write(command);
            }
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw new IOException("the server answered " + connection.getResponseCode());
            }
            try (InputStream in = connection.getInputStream()) {
                return in.readAllBytes();
            }
        }
    }
}
