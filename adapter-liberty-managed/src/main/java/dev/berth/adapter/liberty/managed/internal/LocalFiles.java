package dev.berth.adapter.liberty.managed.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.berth.spi.ContainerException;
import dev.berth.support.liberty.ServerFiles;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.PortAllocator;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;

/**
 * The files of a server on this machine.
 *
 * @param server the folder of its {@code server.xml}
 */
record LocalFiles(Path server, URI address) implements ServerFiles {
    private static final Duration PING_PATIENCE = Duration.ofSeconds(3);

    @Override
    public void write(String path, byte[] content) {
        Path file = server.resolve(path);
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            // The server must not read half a file.
            Files.move(
                    Files.write(Files.createTempFile(server.resolve("workarea"), "berth", ".part"), content),
                    file,
                    StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new ContainerException(file + " cannot be written: " + e, e);
        }
    }

    @Override
    public void delete(String path) {
        Folders.delete(server.resolve(path));
    }

    @Override
    public List<String> list(String folder) {
        return List.of(requireNonNullElse(server.resolve(folder).toFile().list(), new String[0]));
    }

    @Override
    public void configurationChanged() {
        // A server that Berth has not launched looks for changes by itself.
        if (Files.exists(server.resolve(LibertyMain.LISTENING))) {
            write(LibertyMain.CHANGED, new byte[0]);
        }
    }

    @Override
    public long logSize() {
        return log().length();
    }

    @Override
    public byte[] readLog(long offset, int most) {
        try (InputStream in = new FileInputStream(log())) {
            return in.skip(offset) < offset ? new byte[0] : in.readNBytes(most);
        } catch (FileNotFoundException notYet) {
            return new byte[0];
        } catch (IOException e) {
            throw new ContainerException(log() + " cannot be read: " + e, e);
        }
    }

    private File log() {
        return server.resolve("logs/messages.log").toFile();
    }

    /** This request is for the server as a whole, and reaches no application. */
    @Override
    public boolean answers() {
        try (Socket socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(new InetSocketAddress(InetAddress.getByName(address.getHost()), address.getPort()), (int)
                    PING_PATIENCE.toMillis());
            socket.setSoTimeout((int) PING_PATIENCE.toMillis());
            socket.getOutputStream().write("OPTIONS * HTTP/1.0\r\n\r\n".getBytes(US_ASCII));
            return socket.getInputStream().read() >= 0;
        } catch (IOException silent) {
            return false;
        }
    }

    @Override
    public boolean hasEnded() {
        return !PortAllocator.accepts(address.getHost(), address.getPort());
    }
}
