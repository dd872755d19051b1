package dev.berth.core.internal.warm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.core.internal.descriptor.EngineSettings;
import dev.berth.core.internal.descriptor.Planner;
import dev.berth.core.internal.descriptor.RunPlan;
import dev.berth.core.internal.descriptor.Surroundings;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The process that holds a project's containers between runs. It is to them what the test JVM otherwise is, so its
 * servers are watched and ended in the same way.
 */
public final class Host {
    private static final Duration FIRST_WORD_PATIENCE = Duration.ofSeconds(10);

    private final Slot slot;
    private final Duration idleLimit;
    private final HostedContainers containers;
    private final String token;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    /** Requests share it; clearing up after a lessee waits for those that it left under way. */
    private final ReadWriteLock work = new ReentrantReadWriteLock();

    private final Semaphore lease = new Semaphore(1);
    private final LogRelay log = new LogRelay();
    private volatile long lastUse = System.nanoTime();

    private Host(Slot slot, RunPlan plan) {
        byte[] secret = new byte[32];
        new SecureRandom().nextBytes(secret);
        this.slot = slot;
        this.idleLimit = plan.engine().get(EngineSettings.IDLE_TIMEOUT);
        this.containers = new HostedContainers(plan);
        this.token = HexFormat.of().formatHex(secret);
    }

    /** Takes the first run's system properties from the input, since some are secret, and reads the same descriptor. */
    public static void main(String[] arguments) throws IOException {
        Message.readFrom(System.in).pairsFrom(0).forEach(System::setProperty);
        new Host(new Slot(Path.of(arguments[0])), Planner.plan(Surroundings.ofThisJvm())).serve();
    }

    private void serve() throws IOException {
        Runtime.getRuntime().addShutdownHook(new Thread(containers::stopAll));
        try (ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            listener.setSoTimeout(1_000);
            slot.publish(listener.getLocalPort(), token);
            // The lock stays with this process until it is gone, so nobody leases a host that is leaving.
            while (!isIdle() || slot.tryLock().isEmpty()) {
                try {
                    Socket socket = listener.accept();
                    threads.execute(() -> answer(socket));
                } catch (SocketTimeoutException quiet) {
                    // Time to look at the clock.
                }
            }
        } finally {
            exit();
        }
    }

    private boolean isIdle() {
        return lease.availablePermits() > 0 && System.nanoTime() - lastUse > idleLimit.toNanos();
    }

    private void exit() throws IOException {
        try {
            slot.withdraw();
        } finally {
            System.exit(0);
        }
    }

    private void answer(Socket socket) {
        try (socket) {
            socket.setTcpNoDelay(true);
            socket.setSoTimeout((int) FIRST_WORD_PATIENCE.toMillis());
            InputStream in = new BufferedInputStream(socket.getInputStream());
            if (!MessageDigest.isEqual(token.getBytes(UTF_8), in.readNBytes(token.length()))) {
                return;
            }
            Message request = Message.readFrom(in);
            switch (request.word(0)) {
                case "lease" -> holdLease(socket);
                case "status" -> reply(socket, containers::status);
                case "exit" -> {
                    reply(socket, containers::status);
                    exit();
                }
                default -> reply(socket, () -> holding(work.readLock(), () -> containers.carryOut(request)));
            }
        } catch (IOException lesseeIsGone) {
            // The end of its lease clears up.
        }
    }

    private void holdLease(Socket socket) throws IOException {
        CompletableFuture<List<String>> granted = CompletableFuture.supplyAsync(
                () -> {
                    lease.acquireUninterruptibly();
                    return List.of();
                },
                threads);
        try {
            reply(socket, granted::join);
            socket.setSoTimeout(0);
            socket.getInputStream().transferTo(OutputStream.nullOutputStream());
        } finally {
            granted.join();
            try {
                holding(work.writeLock(), () -> {
                    containers.endLease();
                    return List.of();
                });
            } finally {
                lastUse = System.nanoTime();
                lease.release();
            }
        }
    }

    private void reply(Socket socket, Supplier<List<String>> action) throws IOException {
        CompletableFuture<Message> result = CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return Message.of(Stream.concat(Stream.of(HostLink.OK), action.get().stream())
                                .toList());
                    } catch (RuntimeException e) {
                        return Codec.of(e);
                    }
                },
                threads);
        Message busy = Message.of(HostLink.BUSY);
        Message answer;
        do {
            answer = result.copy().completeOnTimeout(busy, 1, TimeUnit.SECONDS).join();
            for (String line : log.drain()) {
                Message.of(HostLink.LOG_LINE, line).writeTo(socket.getOutputStream());
            }
            answer.writeTo(socket.getOutputStream());
        } while (answer.equals(busy));
    }

    private static <T> T holding(Lock lock, Supplier<T> action) {
        lock.lock();
        try {
            return action.get();
        } finally {
            lock.unlock();
        }
    }
}
