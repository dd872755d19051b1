package dev.berth.junit.internal.transport;

import dev.berth.runtime.internal.shared.wire.RunnerAccess;
import dev.berth.runtime.internal.shared.wire.Wire;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Posts commands to the runner of a web module, on a path that the application leaves open. */
final class HttpChannel implements Channel {
    private static final byte[] GREETING = {0};

    private interface AnswerReader<T> {
        T read(HttpURLConnection connection) throws IOException;
    }

    /** What somebody other than the runner has answered. */
    private record Refusal(int status, Optional<String> location) {
        static Refusal of(HttpURLConnection connection) throws IOException {
            return new Refusal(
                    connection.getResponseCode(), Optional.ofNullable(connection.getHeaderField("Location")));
        }

        String describe() {
            return "the server answered " + status
                    + location.map(", leading to "::concat).orElse("");
        }
    }

    private final URI module;
    private final String token;
    private volatile @Nullable URI runner;

    HttpChannel(URI module, String token) {
        this.module = module;
        this.token = token;
    }

    @Override
    public byte[] exchange(byte[] command, Duration patience) throws IOException, TimeoutException {
        URI address = runner;
        if (address == null) {
            address = findRunner(patience);
            runner = address;
        }
        return post(open(address, patience), command, HttpChannel::outcomeOf);
    }

    /** GlassFish has five threads for requests, unless it is told otherwise. */
    @Override
    public int spareRequests() {
        return 3;
    }

    private static byte[] outcomeOf(HttpURLConnection connection) throws IOException {
        if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
            throw new IOException(Refusal.of(connection).describe());
        }
        try (InputStream in = connection.getInputStream()) {
            return Wire.read(in);
        }
    }

    /**
     * Asks without a command, which can be repeated. The usual path comes first, since on it a test runs as the caller
     * that the application's mechanism makes of the request.
     */
    private URI findRunner(Duration patience) throws IOException, TimeoutException {
        URI usual = module.resolve(RunnerAccess.PATH);
        if (greet(usual, patience).isEmpty()) {
            return usual;
        }
        URI side = module.resolve(RunnerAccess.sidePath(RunnerAccess.digest(token)));
        Optional<Refusal> refusal = greet(side, patience);
        if (refusal.isEmpty()) {
            return side;
        }
        throw new IOException("POST " + side + " did not reach Berth's runner: "
                + refusal.get().describe() + ". " + advice(refusal.get().status()));
    }

    private Optional<Refusal> greet(URI address, Duration patience) throws IOException, TimeoutException {
        HttpURLConnection request = open(address, patience);
        request.setRequestProperty(RunnerAccess.GREETING_HEADER, "wanted");
        return post(request, GREETING, connection -> {
            Refusal refusal = Refusal.of(connection);
            if (connection.getHeaderField(RunnerAccess.GREETING_HEADER) != null) {
                connection.getInputStream().close();
                return Optional.empty();
            }
            // The application's page may be of any length, and is not read.
            connection.disconnect();
            return Optional.of(refusal);
        });
    }

    private String advice(int status) {
        if (status == HttpURLConnection.HTTP_NOT_FOUND) {
            return "The archive is no longer deployed, the address is another server's, or the server did not run the"
                    + " ServletContainerInitializer of Berth's runtime. Check the server's log, and the container's"
                    + " host and port";
        }
        return "Something answers before the runner can: a ServletRequestListener, a filter that an initializer puts"
                + " first, a valve or handler of the server, or a proxy. Have it pass the paths that start with "
                + module.getPath() + RunnerAccess.PATH + ", which the runner guards with a token, or leave it out of"
                + " the archive, or test from outside with @Deployment(testable = false)";
    }

    private HttpURLConnection open(URI address, Duration patience) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
        int millis = (int) Math.min(patience.toMillis(), Integer.MAX_VALUE);
        connection.setConnectTimeout(millis);
        connection.setReadTimeout(millis);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty(RunnerAccess.TOKEN_HEADER, token);
        connection.setRequestProperty("Content-Type", "application/octet-stream");
        connection.setDoOutput(true);
        return connection;
    }

    private static <T> T post(HttpURLConnection connection, byte[] body, AnswerReader<T> reader)
            throws IOException, TimeoutException {
        // Unless it streams, the JDK sends a failed POST a second time, which would run the test twice.
        connection.setFixedLengthStreamingMode(body.length);
        try {
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body);
            }
            return reader.read(connection);
        } catch (SocketTimeoutException e) {
            connection.disconnect();
            throw new TimeoutException();
        } catch (IOException e) {
            connection.disconnect();
            throw new IOException("POST " + connection.getURL() + " failed: " + e.getMessage(), e);
        }
    }
}
