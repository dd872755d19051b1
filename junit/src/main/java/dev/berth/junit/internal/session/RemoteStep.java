package dev.berth.junit.internal.session;

import dev.berth.junit.internal.routing.ClientNode;
import dev.berth.runtime.internal.shared.wire.Command;
import dev.berth.runtime.internal.shared.wire.Outcome;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The running of a test, or the opening of a class or template, in the container. It happens once, when first asked for. */
public final class RemoteStep {

    private final RunnerLink link;
    private final ClientNode node;
    private final Command command;
    private final Optional<RemoteScope> parent;
    private final boolean mayBeSkipped;
    private @Nullable CompletableFuture<Outcome> started;
    private @Nullable Outcome outcome;
    private @Nullable RuntimeException lost;
    private boolean isAdmitted;

    RemoteStep(RunnerLink link, ClientNode node, Command command, Optional<RemoteScope> parent, boolean mayBeSkipped) {
        this.link = link;
        this.node = node;
        this.command = command;
        this.parent = parent;
        this.mayBeSkipped = mayBeSkipped;
    }

    public OutcomeReplayer replay() {
        return link.replay(node);
    }

    /**
     * Tells why the container skips the node, if it does. A report must know that before the node starts, so where
     * the node has conditions, it is started here and runs on while its start is reported.
     */
    public synchronized Optional<String> skipReason() {
        admit();
        if (outcome == null && (!mayBeSkipped || hasStarted())) {
            return Optional.empty();
        }
        return await().status() == Outcome.Status.SKIPPED
                ? Optional.of(outcome().reason())
                : Optional.empty();
    }

    /** Prints what the node has printed, the first time. */
    public synchronized Outcome outcome() {
        admit();
        Outcome replayed = replay().afterNotes(await());
        outcome = replayed;
        return replayed;
    }

    synchronized boolean hasPassed() {
        return outcome != null && outcome.status() == Outcome.Status.PASSED;
    }

    /** What keeps the enclosing class or template from having children becomes this node's outcome. */
    private void admit() {
        if (!isAdmitted) {
            outcome = parent.flatMap(scope -> scope.obstacleTo(node)).orElse(null);
            isAdmitted = true;
        }
    }

    private boolean hasStarted() {
        if (started != null || !link.carriesSeveralAtOnce()) {
            return false;
        }
        CompletableFuture<Outcome> pending = link.start(command);
        started = pending;
        Outcome.Status verdict = Outcome.Status.ABSENT;
        while (verdict == Outcome.Status.ABSENT && !pending.isDone()) {
            verdict = link.tryBriefly(link.command(Command.Verb.VERDICT, node.id()))
                    .status();
        }
        return verdict == Outcome.Status.PASSED;
    }

    private Outcome await() {
        if (lost != null) {
            throw lost;
        }
        if (outcome == null) {
            try {
                outcome = started == null ? link.send(node, command) : link.await(node, started);
            } catch (RuntimeException e) {
                lost = e;
                throw e;
            }
        }
        return outcome;
    }
}
