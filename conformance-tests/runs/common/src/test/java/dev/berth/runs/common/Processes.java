package dev.berth.runs.common;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** What the system knows of the processes below this JVM. */
public final class Processes {
    private Processes() {}

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The local addresses of their listening TCP sockets and of all their UDP sockets, which only Linux tells. */
    public static List<InetAddress> boundAddresses() throws IOException {
        Set<String> sockets = new HashSet<>();
        for (ProcessHandle process : ProcessHandle.current().descendants().toList()) {
            for (File descriptor : new File("/proc/" + process.pid() + "/fd").listFiles()) {
                try {
                    sockets.add(Files.readSymbolicLink(descriptor.toPath()).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // Then it listens no more.
                }
            }
        }
        List<InetAddress> addresses = new ArrayList<>();
        for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
            Path file = Path.of("/proc/net", table);
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                String[] columns = line.strip().split("\\s+");
                if (sockets.contains("socket:[" + columns[9] + "]")
                        && (table.startsWith("udp") || columns[3].equals("0A"))) {
                    addresses.add(addressOf(columns[1].replaceFirst(":.*", "")));
                }
            }
        }
        return addresses;
    }

    private static InetAddress addressOf(String words) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(words.length() / 2).order(ByteOrder.nativeOrder());
        for (int at = 0; at < words.length(); at += 8) {
            bytes.putInt(HexFormat.fromHexDigits(words, at, at + 8));
        }
        return InetAddress.getByAddress(bytes.array());
    }
}
