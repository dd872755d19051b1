package dev.berth.core.internal.warm;

import dev.berth.core.internal.shared.util.ArgumentFile;
import dev.berth.spi.ContainerException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** One run's hold on a host, which it has alone until it closes the lease or dies. */
final class HostLease implements AutoCloseable {
    private static final Duration BOOT_LIMIT = Duration.ofMinutes(2);
    /** A lock belongs to the process, and opening its file a second time would release it. */
    private static final Set<HostDirectory> HELD = ConcurrentHashMap.newKeySet();

    private final HostDirectory directory;
    private final FileChannel lock;
    private final HostLink host;
    private final Socket connection;

    private HostLease(HostDirectory directory, FileChannel lock, HostLink host) throws IOException {
        this.directory = directory;
        this.lock = lock;
        this.host = host;
        this.connection = host.open(HostRequest.ToHost.LEASE);
        try {
            host.answer(connection);
        } catch (IOException e) {
            connection.close();
            throw e;
        }
    }

    /** Takes the first host of this fingerprint that nobody has, starting it if need be. */
    static HostLease take(String fingerprint, Map<String, String> properties) {
        for (int index = 0; ; index++) {
            HostDirectory directory = new HostDirectory(
                    HostDirectory.rootOf(HostDirectory.project()).resolve(fingerprint + "-" + index));
            if (HELD.add(directory)) {
                Optional<HostLease> lease = Optional.empty();
                try {
                    lease = tryTake(directory, properties);
                } catch (IOException e) {
                    throw new ContainerException("No server can be kept warm in " + directory.folder() + ": " + e, e);
                } finally {
                    if (lease.isEmpty()) {
                        HELD.remove(directory);
                    }
                }
                if (lease.isPresent()) {
                    return lease.get();
                }
            }
        }
    }

    private static Optional<HostLease> tryTake(HostDirectory directory, Map<String, String> properties)
            throws IOException {
        Optional<FileChannel> lock = directory.tryLock();
        if (lock.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(connect(directory, lock.get(), properties));
        } catch (IOException | RuntimeException e) {
            lock.get().close();
            throw e;
        }
    }

    private static HostLease connect(HostDirectory directory, FileChannel lock, Map<String, String> properties)
            throws IOException {
        Optional<HostLink> earlier = directory.host();
        if (earlier.isPresent()) {
            try {
                return new HostLease(directory, lock, earlier.get());
            } catch (IOException unhealthy) {
                earlier.get().process().destroyForcibly();
            }
        }
        directory.withdraw();
        HostOwner.namedIn(properties).ifPresent(HostLease::stopOutdated);
        return new HostLease(directory, lock, launch(directory, properties));
    }

    /** An owner's settings have changed, and its idle hosts may hold the ports that the new one needs. */
    private static void stopOutdated(HostOwner owner) {
        ProjectHosts.stop(HostDirectory.project(), directory -> owner.owns(directory) && !HELD.contains(directory));
    }

    private static HostLink launch(HostDirectory directory, Map<String, String> properties) throws IOException {
        String classPath = ArgumentFile.ofClassPath(directory.folder(), System.getProperty("java.class.path"));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        classPath,
                        WarmHost.class.getName(),
                        directory.folder().toString())
                .redirectErrorStream(true)
                .redirectOutput(directory.log().toFile())
                .start();
        Map<String, String> own = new TreeMap<>(properties);
        own.keySet()
                .removeIf(name -> name.matches("(java|jdk|sun|os|file|line|path|native|surefire)\\..*")
                        && !name.equals("java.io.tmpdir"));
        try (OutputStream in = process.getOutputStream()) {
            HostMessage.of(HostMessage.flatten(own)).writeTo(in);
        }
        long deadline = System.nanoTime() + BOOT_LIMIT.toNanos();
        while (process.isAlive() && deadline - System.nanoTime() > 0) {
            Optional<HostLink> host = directory.host();
            if (host.isPresent()) {
                return host.get();
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        process.destroyForcibly();
        throw new ContainerException("The process that keeps the servers warm did not start:\n"
                + new String(Files.readAllBytes(directory.log()), ArgumentFile.PLATFORM));
    }

    HostLink host() {
        return host;
    }

    HostDirectory directory() {
        return directory;
    }

    @Override
    public void close() {
        try (lock) {
            connection.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(directory);
        }
    }
}
