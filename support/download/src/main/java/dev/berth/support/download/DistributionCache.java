package dev.berth.support.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Content;
import dev.berth.spi.DeploymentException;
import dev.berth.support.lifecycle.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Unpacks each distribution once. A folder gets its final name only when it is whole. */
final class DistributionCache {
    private static final Logger LOG = System.getLogger("dev.berth");
    private static final Duration PATIENCE = Duration.ofMinutes(30);

    private final Path root;

    DistributionCache(Path root) {
        this.root = root;
    }

    /** Returns the folder of the given name, first unpacking the ZIP file if no build has done so. */
    Path folder(String name, Supplier<Path> zip) {
        Path folder = root.resolve(name);
        if (Files.isDirectory(folder)) {
            return folder;
        }
        // A lock belongs to the process, so threads take turns first.
        synchronized (DistributionCache.class) {
            try (FileChannel lock = FileChannel.open(
                    Files.createDirectories(root).resolve(name + ".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                acquire(lock, name);
                if (!Files.isDirectory(folder)) {
                    unpack(zip.get(), root.resolve(name + ".part"), folder);
                }
                return folder;
            } catch (IOException e) {
                throw new ContainerException(
                        name + " cannot be unpacked into " + root + ": " + e + ". -Dberth.cache names another folder",
                        e);
            }
        }
    }

    private static void acquire(FileChannel lock, String name) throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        if (lock.tryLock() != null) {
            return;
        }
        LOG.log(Level.INFO, () -> "Berth: waiting for another build, which is getting " + name);
        while (lock.tryLock() == null) {
            if (deadline - System.nanoTime() < 0 || Thread.currentThread().isInterrupted()) {
                throw new IOException("another build has been getting it for " + PATIENCE.toMinutes() + " minutes");
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
    }

    private static void unpack(Path zip, Path part, Path folder) throws IOException {
        LOG.log(Level.INFO, () -> "Berth: unpacking " + zip.getFileName() + " into " + folder);
        // Left by a build that was killed.
        Folders.delete(part);
        try {
            Folders.unpack(new Content.ZipFile(zip), part);
            markScriptsExecutable(part);
            try (Stream<Path> children = Files.list(part)) {
                List<Path> top = children.toList();
                Files.move(
                        top.size() == 1 && Files.isDirectory(top.get(0)) ? top.get(0) : part,
                        folder,
                        StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (DeploymentException e) {
            throw new ContainerException(
                    zip + " is of no use, since " + e.getMessage()
                            + ". If it is damaged, delete it to have it downloaded again",
                    e);
        } finally {
            Folders.delete(part);
        }
    }

    /** The JDK does not read permissions from a ZIP file. */
    private static void markScriptsExecutable(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder, 4)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                try (InputStream in = Files.newInputStream(path)) {
                    if (new String(in.readNBytes(2), ISO_8859_1).equals("#!")) {
                        path.toFile().setExecutable(true, false);
                    }
                }
            }
        }
    }
}
