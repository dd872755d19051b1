package dev.berth.conformance.internal.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Forwards one loopback port to another, as a container engine maps ports. */
public final class PortRelay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Queue<String> requests = new ConcurrentLinkedQueue<>();

    public PortRelay(int target) throws IOException {
        inBackground(() -> {
            while (!listener.isClosed()) {
                Socket near = listener.accept();
                Socket far = new Socket(InetAddress.getLoopbackAddress(), target);
                inBackground(() -> copy(near, far, requests::add));
                inBackground(() -> copy(far, near, answer -> {}));
            }
            return null;
        });
    }

    public String port() {
        return String.valueOf(listener.getLocalPort());
    }

    public String requests() {
        return String.join("", requests);
    }

    private static @Nullable Void copy(Socket from, Socket to, Consumer<String> record) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[65_536];
            for (int count = from.getInputStream().read(buffer);
                    count >= 0;
                    count = from.getInputStream().read(buffer)) {
                record.accept(new String(buffer, 0, Math.min(count, 200), ISO_8859_1));
                to.getOutputStream().write(buffer, 0, count);
            }
            return null;
        }
    }

    private static void inBackground(Callable<@Nullable Void> work) {
        Thread thread = new Thread(new FutureTask<>(work));
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
