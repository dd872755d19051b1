package dev.berth.core.internal.warm;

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
final class Lease implements AutoCloseable {
    private static final Duration BOOT_LIMIT = Duration.ofMinutes(2);
    /** A lock belongs to the process, and opening its file a second time would release it. */
    private static final Set<Slot> HELD = ConcurrentHashMap.newKeySet();

    private final Slot slot;
    private final FileChannel lock;
    private final HostLink host;
    private final Socket connection;

    private Lease(Slot slot, FileChannel lock, HostLink host) throws IOException {
        this.slot = slot;
        this.lock = lock;
        this.host = host;
        this.connection = host.open(Message.of("lease"));
        try {
            host.answer(connection);
        } catch (IOException e) {
            connection.close();
            throw e;
        }
    }

    /** Takes the first host of this fingerprint that nobody has, starting it if need be. */
    static Lease take(String fingerprint, Map<String, String> properties) {
        for (int index = 0; ; index++) {
            Slot slot = new Slot(Slot.rootOf(Slot.project()).resolve(fingerprint + "-" + index));
            if (HELD.add(slot)) {
                Optional<Lease> lease = Optional.empty();
                try {
                    lease = tryTake(slot, properties);
                } catch (IOException e) {
                    throw new ContainerException("No server can be kept warm in " + slot.folder() + ": " + e, e);
                } finally {
                    if (lease.isEmpty()) {
                        HELD.remove(slot);
                    }
                }
                if (lease.isPresent()) {
                    return lease.get();
                }
            }
        }
    }

    private static Optional<Lease> tryTake(Slot slot, Map<String, String> properties) throws IOException {
        Optional<FileChannel> lock = slot.tryLock();
        if (lock.isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(connect(slot, lock.get(), properties));
        } catch (IOException | RuntimeException e) {
            lock.get().close();
            throw e;
        }
    }

    private static Lease connect(Slot slot, FileChannel lock, Map<String, String> properties) throws IOException {
        Optional<HostLink> earlier = slot.host();
        if (earlier.isPresent()) {
            try {
                return new Lease(slot, lock, earlier.get());
            } catch (IOException unhealthy) {
                earlier.get().process().destroyForcibly();
            }
        }
        slot.withdraw();
        return new Lease(slot, lock, launch(slot, properties));
    }

    private static HostLink launch(Slot slot, Map<String, String> properties) throws IOException {
        String classPath = ArgumentFile.ofClassPath(slot.folder(), System.getProperty("java.class.path"));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        classPath,
                        Host.class.getName(),
                        slot.folder().toString())
                .redirectErrorStream(true)
                .redirectOutput(slot.log().toFile())
                .start();
        Map<String, String> own = new TreeMap<>(properties);
        own.keySet()
                .removeIf(name -> name.matches("(java|jdk|sun|os|file|line|path|native|surefire)\\..*")
                        && !name.equals("java.io.tmpdir"));
        try (OutputStream in = process.getOutputStream()) {
            Message.of(Message.flatten(own)).writeTo(in);
        }
        long deadline = System.nanoTime() + BOOT_LIMIT.toNanos();
        while (process.isAlive() && deadline - System.nanoTime() > 0) {
            Optional<HostLink> host = slot.host();
            if (host.isPresent()) {
                return host.get();
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        process.destroyForcibly();
        throw new ContainerException("The process that keeps the servers warm did not start:\n"
                + new String(Files.readAllBytes(slot.log()), ArgumentFile.PLATFORM));
    }

    HostLink host() {
        return host;
    }

    Slot slot() {
        return slot;
    }

    @Override
    public void close() {
        try (lock) {
            connection.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD.remove(slot);
        }
    }
}
