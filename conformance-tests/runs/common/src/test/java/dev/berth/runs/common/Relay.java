package dev.berth.runs.common;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** Forwards one loopback port to another, as a container engine maps ports. */
public final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final StringBuffer requests = new StringBuffer();

    public Relay(int target) throws IOException {
        inBackground(() -> {
            while (!listener.isClosed()) {
                Socket near = listener.accept();
                Socket far = new Socket(InetAddress.getLoopbackAddress(), target);
                inBackground(() -> copy(near, far, requests));
                inBackground(() -> copy(far, near, new StringBuffer()));
            }
            return null;
        });
    }

    public String port() {
        return String.valueOf(listener.getLocalPort());
    }

    public String requests() {
        return requests.toString();
    }

    private static Void copy(Socket from, Socket to, StringBuffer record) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[65_536];
            for (int count = from.getInputStream().read(buffer);
                    count >= 0;
                    count = from.getInputStream().read(buffer)) {
                record.append(new String(buffer, 0, Math.min(count, 200), ISO_8859_1));
                to.getOutputStream().write(buffer, 0, count);
            }
            return null;
        }
    }

    private static void inBackground(Callable<Void> work) {
        Thread thread = new Thread(new FutureTask<>(work));
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
