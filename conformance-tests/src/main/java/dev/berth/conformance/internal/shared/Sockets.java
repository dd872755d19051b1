package dev.berth.conformance.internal.shared;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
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
import java.util.stream.Stream;

/** What the system knows of the sockets of this JVM and of the processes below it. */
public final class Sockets {
    private Sockets() {}

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The local addresses of the listening TCP sockets and all UDP sockets of the processes below this JVM. */
    public static List<InetAddress> boundAddresses() throws IOException {
        return boundBy(ProcessHandle.current().descendants()).stream()
                .map(InetSocketAddress::getAddress)
                .toList();
    }

    /** The same with ports, and with the sockets of this JVM. */
    public static List<InetSocketAddress> boundHereAndBelow() throws IOException {
        return boundBy(Stream.concat(
                Stream.of(ProcessHandle.current()), ProcessHandle.current().descendants()));
    }

    /** Only Linux tells; elsewhere there are none. */
    private static List<InetSocketAddress> boundBy(Stream<ProcessHandle> processes) throws IOException {
        Set<String> sockets = new HashSet<>();
        for (ProcessHandle process : processes.toList()) {
            for (File descriptor :
                    requireNonNullElse(new File("/proc/" + process.pid() + "/fd").listFiles(), new File[0])) {
                try {
                    sockets.add(Files.readSymbolicLink(descriptor.toPath()).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // Then it listens no more.
                }
            }
        }
        List<InetSocketAddress> addresses = new ArrayList<>();
        for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
            Path file = Path.of("/proc/net", table);
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                String[] columns = line.strip().split("\\s+", -1);
                if (sockets.contains("socket:[" + columns[9] + "]")
                        && (table.startsWith("udp") || columns[3].equals("0A"))) {
                    String[] local = columns[1].split(":", -1);
                    addresses.add(new InetSocketAddress(addressOf(local[0]), HexFormat.fromHexDigits(local[1])));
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
