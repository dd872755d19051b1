package dev.berth.junit.internal.client;

import dev.berth.core.internal.Stopwatch;
import dev.berth.junit.internal.OnClose;
import dev.berth.junit.internal.transport.Channel;
import dev.berth.junit.internal.transport.Throwables;
import dev.berth.runtime.internal.jupiter.ClassSession;
import dev.berth.runtime.internal.jupiter.JupiterInternals;
import dev.berth.runtime.internal.wire.Command;
import dev.berth.runtime.internal.wire.Command.Verb;
import dev.berth.runtime.internal.wire.Failure;
import dev.berth.runtime.internal.wire.Outcome;
import dev.berth.runtime.internal.wire.Wire;
import dev.berth.spi.ContainerException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.UniqueId;

/** The client's end of one class's execution in one deployment. */
final class RemoteSession {

    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(RemoteSession.class);
    private static final Duration CANCEL_PATIENCE = Duration.ofSeconds(5);

    record Target(Live deployment, Channel channel, Duration patience, Stopwatch stopwatch) {}

    private final String id = UUID.randomUUID().toString();
    private final Target target;
    private final Map<String, String> configuration;
    private final List<String> requiredClasses;
    private final Supplier<Map<String, String>> resources;
    private volatile @Nullable Scope outermost;
    private volatile boolean ended;

    RemoteSession(
            Target target,
            Map<String, String> configuration,
            List<String> requiredClasses,
            Supplier<Map<String, String>> resources) {
        this.target = target;
        this.configuration = configuration;
        this.requiredClasses = requiredClasses;
        this.resources = resources;
    }

    String container() {
        return target.deployment().container().qualifier();
    }

    Replay replay(ExtensionContext context) {
        return new Replay(context, container(), target.deployment());
    }

    void open(ExtensionContext testClass) {
        closeWith(testClass);
        Outcome outcome = send(Verb.OPEN, testClass, List.of());
        // A class that the container disables may still have tests on the client; its other tests say so one by one.
        if (outcome.status() != Outcome.Status.SKIPPED) {
            replay(testClass).finish(outcome);
        }
    }

    Outcome run(ExtensionContext test) {
        closeWith(test.getParent().orElseThrow());
        boolean isFactory = AnnotationSupport.isAnnotated(test.getTestMethod(), TestFactory.class);
        return send(Verb.RUN, test, isFactory ? JupiterInternals.pickedDynamicTests(test) : List.of());
    }

    /** Lets the container's {@code @AfterAll} come before the client's; a failure is kept for the class's end. */
    void closeEarly(ExtensionContext testClass) {
        scopeOf(testClass).ifPresent(Scope::leave);
    }

    void close(ExtensionContext testClass) {
        scopeOf(testClass).ifPresent(Scope::close);
    }

    private Optional<Scope> scopeOf(ExtensionContext context) {
        OnClose<?> stored = context.getStore(NAMESPACE).get(id + context.getUniqueId(), OnClose.class);
        return stored == null ? Optional.empty() : Optional.of((Scope) stored.resource());
    }

    /** Ends the class in the container, if that is still there, before its archive is removed. */
    void end(boolean isReachable) {
        Scope scope = outermost;
        try {
            if (isReachable && scope != null) {
                scope.close();
            }
        } finally {
            ended = true;
            target.channel().close();
        }
    }

    /** Each class or template around a test ends in the container when its context ends here. */
    private void closeWith(ExtensionContext context) {
        ExtensionContext parent = context.getParent().orElseThrow();
        boolean isOutermost = parent.getParent().isEmpty();
        if (!isOutermost) {
            closeWith(parent);
        }
        context.getStore(NAMESPACE).getOrComputeIfAbsent(id + context.getUniqueId(), key -> {
            Scope scope = new Scope(context);
            if (isOutermost) {
                outermost = scope;
            }
            return new OnClose<>(scope);
        });
    }

    private Outcome send(Verb verb, ExtensionContext context, List<UniqueId> selection) {
        String uniqueId = inContainer(UniqueId.parse(context.getUniqueId()));
        Command command = new Command(
                verb,
                id,
                uniqueId,
                configuration,
                resources.get(),
                selection.stream().map(RemoteSession::inContainer).toList(),
                requiredClasses);
        String what =
                context.getDisplayName() + " in " + target.deployment().archiveName() + " on '" + container() + "'";
        return target.stopwatch().time(Stopwatch.Phase.TESTS, what, () -> await(command, context, what));
    }

    private Outcome await(Command command, ExtensionContext context, String what) {
        String uniqueId = command.uniqueId();
        try {
            return replay(context).afterNotes(exchange(command, target.patience()));
        } catch (TimeoutException e) {
            throw new ContainerException(
                    "No result of " + what + " came within " + target.patience().toSeconds()
                            + " s, so it was interrupted. If it needs longer, raise the engine's testTimeoutInSeconds",
                    cancel(uniqueId, context));
        } catch (InterruptedException e) {
            Throwable position = cancel(uniqueId, context);
            Thread.currentThread().interrupt();
            throw new ContainerException("Interrupted while waiting for the result of " + what, position);
        } catch (IOException | IllegalArgumentException e) {
            target.deployment().container().checkAlive();
            throw new ContainerException("The result of " + what + " is lost: " + e.getMessage(), e);
        }
    }

    private @Nullable Throwable cancel(String uniqueId, ExtensionContext context) {
        try {
            Command cancel = new Command(Verb.CANCEL, id, uniqueId, Map.of(), Map.of(), List.of(), List.of());
            Failure position = replay(context)
                    .afterNotes(exchange(cancel, CANCEL_PATIENCE))
                    .failure();
            return position == null ? null : Throwables.rebuild(position);
        } catch (IOException | TimeoutException | InterruptedException | IllegalArgumentException e) {
            return e;
        }
    }

    private Outcome exchange(Command command, Duration patience)
            throws IOException, TimeoutException, InterruptedException {
        return Wire.decodeOutcome(target.channel().exchange(Wire.encode(command), patience));
    }

    /** Drops what a suite engine puts before Jupiter's part of an id. */
    private static String inContainer(UniqueId onClient) {
        UniqueId result = ClassSession.ENGINE;
        for (UniqueId.Segment segment : onClient.getSegments()) {
            result = segment.getType().equals("engine") ? ClassSession.ENGINE : result.append(segment);
        }
        return result.toString();
    }

    private final class Scope implements AutoCloseable {

        private final ExtensionContext context;
        private boolean left;
        private @Nullable Runnable verdict;

        Scope(ExtensionContext context) {
            this.context = context;
        }

        synchronized void leave() {
            if (left || ended) {
                return;
            }
            left = true;
            try {
                Outcome outcome = send(
                        Verb.CLOSE,
                        context,
                        CaseCount.firstMissing(context).stream().toList());
                verdict = () -> replay(context).finish(outcome);
            } catch (ContainerException lost) {
                verdict = () -> {
                    throw lost;
                };
            }
        }

        @Override
        public synchronized void close() {
            leave();
            Runnable pending = verdict;
            verdict = null;
            if (pending != null) {
                pending.run();
            }
        }
    }
}
