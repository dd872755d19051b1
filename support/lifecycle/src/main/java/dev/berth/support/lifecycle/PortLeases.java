package dev.berth.support.lifecycle;

import dev.berth.spi.internal.shared.Cache;
import java.io.File;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other builds of this user off a port between the moment when it is found free and the moment when a server
 * binds it. A lease is a lock on one byte of a file, so it ends with its process.
 */
final class PortLeases {
    private static final Logger LOG = System.getLogger("dev.berth");
    /** Never closed, since closing any channel of a file releases all of the process's locks on it. */
    private static final @Nullable FileChannel FILE = open();

    private final List<FileLock> held = new ArrayList<>();

    private static @Nullable FileChannel open() {
        try {
            Path file = Files.createDirectories(Cache.root()).resolve("ports.lock");
            return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "Ports are chosen by chance alone, since the cache cannot be written", e);
            return null;
        }
    }

    /** Takes all of the ports, or none if one is leased or in use. */
    boolean take(Collection<Integer> ports) {
        int before = held.size();
        if (ports.stream().allMatch(port -> lease(port) && isFree(port))) {
            return true;
        }
        releaseFrom(before);
        return false;
    }

    void releaseAll() {
        releaseFrom(0);
    }

    private boolean lease(int port) {
        try {
            if (FILE == null) {
                return true;
            }
            FileLock lock = FILE.tryLock(port, 1, false);
            return lock != null && held.add(lock);
        } catch (OverlappingFileLockException leasedInThisJvm) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            return true;
        }
    }

    private void releaseFrom(int index) {
        while (held.size() > index) {
            try {
                held.remove(held.size() - 1).release();
            } catch (IOException e) {
                LOG.log(Level.DEBUG, "A port stays leased until the JVM ends", e);
            }
        }
    }

    /** Binds without listening. Some systems let a loopback socket share a port with one on all addresses. */
    static boolean isFree(int port) {
        return canBind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port))
                && canBind(new InetSocketAddress(port));
    }

    private static boolean canBind(InetSocketAddress address) {
        try (Socket socket = new Socket()) {
            // Elsewhere this gets past closed connections that linger; on Windows it would get past a listener.
            socket.setReuseAddress(File.separatorChar == '/');
            socket.bind(address);
            return true;
        } catch (IOException taken) {
            return false;
        }
    }
}
