package dev.berth.core.internal.warm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.spi.ContainerException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The way to a host. Its operations are bounded by the host, so only its own silence needs a limit here. */
record HostLink(int port, String token, ProcessHandle process, Path log) {
    static final String OK = "ok";
    static final String BUSY = "busy";
    static final String LOG_LINE = "log";

    private static final Logger LOG = System.getLogger("dev.berth");
    /** A host that is at work says so every second. */
    private static final Duration SILENCE = Duration.ofSeconds(20);

    List<String> call(HostRequest request) {
        try (Socket socket = open(request)) {
            return answer(socket);
        } catch (IOException e) {
            throw lost(e);
        }
    }

    Socket open(HostRequest request) throws IOException {
        Socket socket = new Socket(java.net.Proxy.NO_PROXY);
        try {
            socket.setTcpNoDelay(true);
            socket.setSoTimeout((int) SILENCE.toMillis());
            socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), (int) SILENCE.toMillis());
            socket.getOutputStream().write(token.getBytes(UTF_8));
            request.toMessage().writeTo(socket.getOutputStream());
            return socket;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    List<String> answer(Socket socket) throws IOException {
        InputStream in = new BufferedInputStream(socket.getInputStream());
        while (true) {
            HostMessage answer = HostMessage.readFrom(in);
            switch (answer.word(0)) {
                case OK -> {
                    return answer.from(1);
                }
                case LOG_LINE -> LOG.log(Level.INFO, answer.word(1));
                case BUSY -> {}
                default -> throw HostCodec.failure(answer);
            }
        }
    }

    ContainerException lost(IOException cause) {
        return new ContainerException(
                "The process " + process.pid() + " that keeps the servers warm is lost (" + cause + "). Its log is "
                        + log,
                cause);
    }

    /** Says nothing of the token. */
    @Override
    public String toString() {
        return "process " + process.pid();
    }
}
