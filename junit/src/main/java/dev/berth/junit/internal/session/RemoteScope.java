package dev.berth.junit.internal.session;

import dev.berth.junit.internal.routing.ClientNode;
import dev.berth.runtime.internal.shared.wire.Command;
import dev.berth.runtime.internal.shared.wire.Outcome;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A class or template in one deployment, from its opening to its end. */
public final class RemoteScope {

    private final RunnerLink link;
    private final ClientNode node;
    private final RemoteStep opening;
    private final RemoteCases cases;
    private boolean hasLeft;
    private @Nullable Runnable verdict;

    RemoteScope(RunnerLink link, ClientNode node, RemoteStep opening, CaseCount count) {
        this.link = link;
        this.node = node;
        this.opening = opening;
        this.cases = new RemoteCases(link, node, count);
    }

    public Optional<String> skipReason() {
        return opening.skipReason();
    }

    /** A class that the container disables may still have tests elsewhere; its own say so one by one. */
    void open() {
        Outcome outcome = opening.outcome();
        if (outcome.status() != Outcome.Status.SKIPPED) {
            opening.replay().finish(outcome);
        }
    }

    /** Opens this scope if need be, and returns the outcome that a child gets because it is not open. */
    Optional<Outcome> obstacleTo(ClientNode child) {
        Outcome outcome = opening.outcome();
        if (outcome.status() != Outcome.Status.PASSED) {
            return Optional.of(outcome);
        }
        if (child.isCase() && !child.isNamedByContainer()) {
            cases.requireSame(child);
        }
        return Optional.empty();
    }

    /** Has a template make one case, unless it has no more. */
    public Optional<Outcome> describeCase(int number) {
        opening.replay().finish(opening.outcome());
        return cases.describe(number);
    }

    /** Ends the scope in the container, and keeps a failure for {@link #close}. */
    synchronized void leave() {
        if (hasLeft || !opening.hasPassed()) {
            return;
        }
        hasLeft = true;
        try {
            Outcome outcome = end();
            verdict = () -> opening.replay().finish(outcome);
        } catch (RuntimeException failure) {
            verdict = () -> {
                throw failure;
            };
        }
    }

    private Outcome end() {
        if (node.isTemplate()) {
            cases.lookAhead();
        }
        Outcome outcome = opening.replay().afterNotes(link.send(node, link.command(Command.Verb.CLOSE, node.id())));
        cases.awaitEnd();
        return outcome;
    }

    synchronized void close() {
        leave();
        Runnable pending = verdict;
        verdict = null;
        if (pending != null) {
            pending.run();
        }
    }
}
