package dev.berth.core.internal.warm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.core.internal.descriptor.Planner;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import dev.berth.core.internal.shared.plan.EngineSettings;
import dev.berth.core.internal.shared.plan.RunPlan;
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
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The process that holds a project's containers between runs. It is to them what the test JVM otherwise is, so its
 * servers are watched and ended in the same way.
 */
public final class WarmHost {
    private static final Duration FIRST_WORD_PATIENCE = Duration.ofSeconds(10);

    private final HostDirectory directory;
    private final Duration idleLimit;
    private final HostedContainers containers;
    private final String token;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    /** Requests share it; clearing up after a lessee waits for those that it left under way. */
    private final ReadWriteLock work = new ReentrantReadWriteLock();

    private final Semaphore lease = new Semaphore(1);
    private final LogRelay log = new LogRelay();
    private volatile long lastUse = System.nanoTime();

    private WarmHost(HostDirectory directory, RunPlan plan) {
        byte[] secret = new byte[32];
        new SecureRandom().nextBytes(secret);
        this.directory = directory;
        this.idleLimit = plan.engine().get(EngineSettings.IDLE_TIMEOUT);
        this.containers = new HostedContainers(plan);
        this.token = HexFormat.of().formatHex(secret);
    }

    /** Takes the first run's system properties from the input, since some are secret, and reads the same descriptor. */
    public static void main(String[] arguments) throws IOException {
        HostMessage.readFrom(System.in).pairsFrom(0).forEach(System::setProperty);
        DescriptorEnvironment environment = DescriptorEnvironment.ofThisJvm();
        new WarmHost(new HostDirectory(Path.of(arguments[0])), Planner.plan(environment))
                .serve(HostOwner.namedIn(environment.properties()));
    }

    private void serve(Optional<HostOwner> owner) throws IOException {
        BooleanSupplier isOrphaned = owner.map(HostOwner::watchForEnd).orElse(() -> false);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                containers.stopAll();
            } finally {
                owner.ifPresent(known -> directory.delete());
            }
        }));
        try (ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
            listener.setSoTimeout(1_000);
            directory.publish(listener.getLocalPort(), token);
            // The lock stays with this process until it is gone, so nobody leases a host that is leaving.
            while (!isOrphaned.getAsBoolean()
                    && (!isIdle() || directory.tryLock().isEmpty())) {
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
            directory.withdraw();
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
            dispatch(HostMessage.readFrom(in), socket);
        } catch (IOException lesseeIsGone) {
            // The end of its lease clears up.
        }
    }

    private void dispatch(HostMessage message, Socket socket) throws IOException {
        HostRequest request;
        try {
            request = HostRequest.of(message);
        } catch (IllegalArgumentException unknown) {
            HostCodec.of(unknown).writeTo(socket.getOutputStream());
            return;
        }
        if (request instanceof HostRequest.ToContainer toContainer) {
            reply(socket, () -> holding(work.readLock(), () -> containers.carryOut(toContainer)));
            return;
        }
        switch ((HostRequest.ToHost) request) {
            case LEASE -> holdLease(socket);
            case STATUS -> reply(socket, containers::status);
            case EXIT -> {
                reply(socket, containers::status);
                exit();
            }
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
        CompletableFuture<HostMessage> result = CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return HostMessage.of(Stream.concat(Stream.of(HostLink.OK), action.get().stream())
                                .toList());
                    } catch (RuntimeException e) {
                        return HostCodec.of(e);
                    }
                },
                threads);
        HostMessage busy = HostMessage.of(HostLink.BUSY);
        HostMessage answer;
        do {
            answer = result.copy().completeOnTimeout(busy, 1, TimeUnit.SECONDS).join();
            for (String line : log.drain()) {
                HostMessage.of(HostLink.LOG_LINE, line).writeTo(socket.getOutputStream());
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
