package dev.berth.junit.internal.transport;

import dev.berth.runtime.internal.shared.wire.RunnerAccess;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Posts commands to the runner of a web module, on a path that the application leaves open. */
final class HttpChannel implements Channel {
    private static final byte[] GREETING = {0};

    private interface AnswerReader<T> {
        T read(HttpAnswer answer) throws IOException;
    }

    /** What somebody other than the runner has answered. */
    private record Refusal(int status, Optional<String> location) {
        static Refusal of(HttpAnswer answer) {
            return new Refusal(answer.status(), answer.header("Location"));
        }

        String describe() {
            return "the server answered " + status
                    + location.map(", leading to "::concat).orElse("");
        }
    }

    private final URI module;
    private final String token;
    private final Deque<HttpConnection> idle = new ConcurrentLinkedDeque<>();
    private volatile @Nullable URI runner;
    private volatile boolean isClosed;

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
        return post(address, Map.of(), command, patience, HttpChannel::outcomeOf);
    }

    /** GlassFish has five threads for requests, unless it is told otherwise. */
    @Override
    public int spareRequests() {
        return 3;
    }

    @Override
    public void close() {
        isClosed = true;
        idle.forEach(HttpConnection::close);
    }

    private static byte[] outcomeOf(HttpAnswer answer) throws IOException {
        if (answer.status() != HttpURLConnection.HTTP_OK) {
            throw new IOException(Refusal.of(answer).describe());
        }
        return answer.body();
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
        return post(address, Map.of(RunnerAccess.GREETING_HEADER, "wanted"), GREETING, patience, answer -> {
            if (answer.header(RunnerAccess.GREETING_HEADER).isEmpty()) {
                // The application's page may be of any length, and is not read.
                return Optional.of(Refusal.of(answer));
            }
            answer.body();
            return Optional.empty();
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

    /** Never sends a request a second time, which could run a test twice. */
    private <T> T post(URI address, Map<String, String> further, byte[] body, Duration patience, AnswerReader<T> reader)
            throws IOException, TimeoutException {
        Map<String, String> headers = new HashMap<>(further);
        headers.put(RunnerAccess.TOKEN_HEADER, token);
        headers.put("Content-Type", "application/octet-stream");
        try {
            HttpConnection connection = take(patience);
            try {
                return reader.read(connection.post(address, headers, body, patience));
            } finally {
                giveBack(connection);
            }
        } catch (SocketTimeoutException e) {
            throw new TimeoutException();
        } catch (IOException e) {
            throw new IOException("POST " + address + " failed: " + e.getMessage(), e);
        }
    }

    private HttpConnection take(Duration patience) throws IOException {
        for (HttpConnection kept = idle.poll(); kept != null; kept = idle.poll()) {
            if (kept.isReusable()) {
                return kept;
            }
            kept.close();
        }
        return HttpConnection.to(module, patience);
    }

    private void giveBack(HttpConnection connection) {
        boolean isReusable = connection.isReusable();
        if (isReusable) {
            idle.push(connection);
        }
        if (!isReusable || isClosed) {
            connection.close();
        }
    }
}
