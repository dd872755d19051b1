package dev.berth.junit.internal.session;

import dev.berth.core.internal.shared.util.Stopwatch;
import dev.berth.junit.internal.deployment.InstalledArchive;
import dev.berth.junit.internal.routing.ClientNode;
import dev.berth.junit.internal.transport.Channel;
import dev.berth.junit.internal.transport.Throwables;
import dev.berth.runtime.internal.shared.jupiter.ClassSession;
import dev.berth.runtime.internal.shared.wire.Command;
import dev.berth.runtime.internal.shared.wire.Failure;
import dev.berth.runtime.internal.shared.wire.Outcome;
import dev.berth.runtime.internal.shared.wire.Wire;
import dev.berth.spi.ContainerException;
import java.io.IOException;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.UniqueId;

/** Sends commands to the runner of one deployment, and turns a missing answer into an error that says what is known. */
public final class RunnerLink {

    private static final Duration BRIEF_PATIENCE = Duration.ofSeconds(5);
    private static final ExecutorService SENDERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "berth-sender");
        thread.setDaemon(true);
        return thread;
    });

    private interface Answer {
        Outcome get() throws IOException, TimeoutException, InterruptedException;
    }

    private final String session = UUID.randomUUID().toString();
    private final InstalledArchive deployment;
    private final Channel channel;
    private final Semaphore spareRequests;
    private final Stopwatch stopwatch;
    private final Duration testTimeout;

    RunnerLink(
            InstalledArchive deployment,
            Channel channel,
            Semaphore spareRequests,
            Stopwatch stopwatch,
            Duration testTimeout) {
        this.deployment = deployment;
        this.channel = channel;
        this.spareRequests = spareRequests;
        this.stopwatch = stopwatch;
        this.testTimeout = testTimeout;
    }

    Command command(Command.Verb verb, UniqueId node) {
        return Command.of(verb, session, inContainer(node));
    }

    /** Drops what a suite engine puts before Jupiter's part of an id. */
    static String inContainer(UniqueId onClient) {
        UniqueId result = ClassSession.ENGINE;
        for (UniqueId.Segment segment : onClient.getSegments()) {
            result = segment.getType().equals("engine") ? ClassSession.ENGINE : result.append(segment);
        }
        return result.toString();
    }

    OutcomeReplayer replay(ClientNode node) {
        return new OutcomeReplayer(node, deployment);
    }

    boolean carriesSeveralAtOnce() {
        return channel.spareRequests() > 0;
    }

    /** The permits for requests that wait in this link's server without running a test. */
    Semaphore spareRequests() {
        return spareRequests;
    }

    Outcome send(ClientNode node, Command command) {
        return await(node, () -> exchange(command, testTimeout));
    }

    CompletableFuture<Outcome> start(Command command) {
        return start(command, testTimeout);
    }

    CompletableFuture<Outcome> start(Command command, Duration patience) {
        CompletableFuture<Outcome> answer = new CompletableFuture<>();
        SENDERS.execute(() -> {
            try {
                answer.complete(exchange(command, patience));
            } catch (IOException | TimeoutException | InterruptedException | RuntimeException | Error e) {
                answer.completeExceptionally(e);
            }
        });
        return answer;
    }

    Outcome await(ClientNode node, CompletableFuture<Outcome> started) {
        return await(node, () -> {
            try {
                return started.get();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof TimeoutException late) {
                    throw late;
                }
                throw e.getCause() instanceof IOException lost ? lost : new IOException(e.getCause());
            }
        });
    }

    /** For a command that runs none of the test's code, and whose loss shows elsewhere. */
    Outcome tryBriefly(Command command) {
        try {
            return exchange(command, BRIEF_PATIENCE);
        } catch (IOException | TimeoutException | IllegalArgumentException e) {
            return Outcome.failed(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Outcome.failed(e);
        }
    }

    void close() {
        channel.close();
    }

    private Outcome await(ClientNode node, Answer answer) {
        String what = node.name() + " in " + deployment.archiveName() + " on '"
                + deployment.container().qualifier() + "'";
        return stopwatch.time(Stopwatch.Phase.TESTS, what, () -> {
            try {
                return answer.get();
            } catch (TimeoutException e) {
                throw new ContainerException(
                        "No result of " + what + " came within "
                                + testTimeout.toSeconds()
                                + " s, so it was interrupted. If it needs longer, raise the engine's testTimeoutInSeconds",
                        cancel(node));
            } catch (InterruptedException e) {
                Throwable position = cancel(node);
                Thread.currentThread().interrupt();
                throw new ContainerException("Interrupted while waiting for the result of " + what, position);
            } catch (IOException | IllegalArgumentException e) {
                deployment.container().checkAlive();
                throw new ContainerException("The result of " + what + " is lost: " + e.getMessage(), e);
            }
        });
    }

    private @Nullable Throwable cancel(ClientNode node) {
        Failure position = replay(node)
                .afterNotes(tryBriefly(command(Command.Verb.CANCEL, node.id())))
                .failure();
        return position == null ? null : Throwables.rebuild(position);
    }

    private Outcome exchange(Command command, Duration patience)
            throws IOException, TimeoutException, InterruptedException {
        return Wire.decodeOutcome(channel.exchange(Wire.encode(command), patience));
    }
}
