package dev.berth.support.lifecycle;

import dev.berth.spi.ContainerException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apiguardian.api.API;

/**
 * A private folder that is deleted when closed. Its owner holds a lock in it, so a folder left by a killed JVM is
 * recognised, and deleted, by the next one that makes a folder beside it.
 */
@API(status = API.Status.INTERNAL)
public final class WorkDirectory implements AutoCloseable {

    private static final String PREFIX = "berth-work-";
    private static final String LOCK = "owner.lock";
    private static final String OWN_PREFIX = PREFIX + ProcessHandle.current().pid() + "-";

    private final Path path;
    private final FileChannel lock;

    private WorkDirectory(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Makes a folder in the system's folder for temporary files. */
    public static WorkDirectory create() {
        return createIn(Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** Makes a folder in the given one. */
    public static WorkDirectory createIn(Path parent) {
        try {
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            sweep(parent);
            Path path = Files.createTempDirectory(parent, OWN_PREFIX).toRealPath();
            // The file gets its name only once it is locked, or a sweep could come in between.
            Path unnamed = path.resolve(LOCK + ".new");
            FileChannel lock = FileChannel.open(unnamed, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            lock.lock();
            Files.move(unnamed, path.resolve(LOCK));
            return new WorkDirectory(path, lock);
        } catch (IOException e) {
            throw new ContainerException("no working folder can be made in " + parent.toAbsolutePath() + ": " + e, e);
        }
    }

    /** Returns the folder. */
    public Path path() {
        return path;
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Folders.delete(path);
        }
    }

    private static void sweep(Path parent) throws IOException {
        try (java.nio.file.DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path folder : folders) {
                // Merely opening one of this process's own lock files would release the lock.
                if (!folder.getFileName().toString().startsWith(OWN_PREFIX) && isOrphan(folder)) {
                    Folders.delete(folder);
                }
            }
        }
    }

    private static boolean isOrphan(Path folder) {
        try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException somebodyElses) {
            return false;
        }
    }
}
