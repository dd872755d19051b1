package dev.berth.junit.internal.transport;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Map;

/**
 * One connection that carries POST requests in turn. The JDK's client waits a millisecond before it uses a connection
 * again, which is a third of a test's time, and sends head and body apart.
 */
final class HttpConnection implements Closeable {
    /** No server closes a connection for being idle this long, so a request that fails on it has failed for good. */
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(500);

    private final Socket socket;
    private final InputStream in;
    private boolean isReusable;
    private long lastUse;

    private HttpConnection(Socket socket) throws IOException {
        this.socket = socket;
        this.in = new BufferedInputStream(socket.getInputStream());
    }

    static HttpConnection to(URI server, Duration patience) throws IOException {
        return new HttpConnection(Sockets.to(server.toURL(), millisOf(patience)));
    }

    /** Sends a request, once, and returns the answer with its body unread. */
    HttpAnswer post(URI address, Map<String, String> headers, byte[] body, Duration patience) throws IOException {
        isReusable = false;
        URI ascii = URI.create(address.toASCIIString());
        StringBuilder head = new StringBuilder("POST " + ascii.getRawPath() + " HTTP/1.1\r\nHost: "
                + ascii.getRawAuthority() + "\r\nContent-Length: " + body.length + "\r\n");
        headers.forEach(
                (name, value) -> head.append(name).append(": ").append(value).append("\r\n"));
        ByteArrayOutputStream request = new ByteArrayOutputStream();
        request.writeBytes(head.append("\r\n").toString().getBytes(ISO_8859_1));
        request.writeBytes(body);
        socket.setSoTimeout(millisOf(patience));
        request.writeTo(socket.getOutputStream());
        return HttpAnswer.readHead(in, () -> {
            isReusable = true;
            lastUse = System.nanoTime();
        });
    }

    /** Whether the last answer was read to its end a moment ago, and the server keeps the connection. */
    boolean isReusable() {
        return isReusable && System.nanoTime() - lastUse < LONGEST_PAUSE.toNanos();
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException broken) {
            // It is of no more use either way.
        }
    }

    private static int millisOf(Duration patience) {
        return (int) Math.min(patience.toMillis(), Integer.MAX_VALUE);
    }
}
