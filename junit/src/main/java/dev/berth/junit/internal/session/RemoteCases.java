package dev.berth.junit.internal.session;

import dev.berth.junit.internal.routing.ClientNode;
import dev.berth.runtime.internal.shared.jupiter.ClassSession;
import dev.berth.runtime.internal.shared.jupiter.JupiterInternals;
import dev.berth.runtime.internal.shared.wire.Command;
import dev.berth.runtime.internal.shared.wire.Outcome;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/** The cases that an open template makes in the container. */
public final class RemoteCases {

    private static final Duration END_PATIENCE = Duration.ofSeconds(5);
    private static final String REMEDY = ". The client makes cases too where a @RunAsClient method must run around"
            + " them, or where a class template has tests in several places. Then the source must give the same"
            + " arguments on both sides, in the same order";

    private final RunnerLink link;
    private final ClientNode template;
    private final CaseCount count;
    private @Nullable CompletableFuture<?> host;
    private volatile boolean isDrivenByContainer;

    RemoteCases(RunnerLink link, ClientNode template, CaseCount count) {
        this.link = link;
        this.template = template;
        this.count = count;
    }

    Optional<Outcome> describe(int number) {
        isDrivenByContainer = true;
        return make(number);
    }

    /** Fails a case that the client has made, unless the container has the same. */
    void requireSame(ClientNode onClient) {
        count.note(onClient.id());
        String there = make(JupiterInternals.numberOf(onClient.id()))
                .orElseThrow(() -> new ExtensionConfigurationException(
                        "The case " + onClient.name() + " exists only on the client" + REMEDY))
                .identity()
                .displayName();
        if (!withoutIdentities(there).equals(withoutIdentities(onClient.name()))) {
            throw new ExtensionConfigurationException(
                    "The case " + onClient.name() + " of the client is " + there + " in the container" + REMEDY);
        }
    }

    /** Identity hash codes and the addresses of lambdas differ between two copies of one argument. */
    static String withoutIdentities(String name) {
        return name.replaceAll("(\\$\\$Lambda[^@\\s]*)?@\\p{XDigit}+|\\$\\$Lambda\\S*", "");
    }

    /** Where the client makes the cases, notes whether the container has a further one. */
    void lookAhead() {
        if (!isDrivenByContainer && template.picked().isEmpty()) {
            make(count.of(template.id()) + 1)
                    .map(Outcome::identity)
                    .ifPresent(next -> count.noteInContainer(
                            template.id().append(next.segmentType(), next.segmentValue()), next.displayName()));
        }
    }

    static ExtensionConfigurationException surplus(String name) {
        return new ExtensionConfigurationException("The case " + name + " exists only in the container" + REMEDY);
    }

    /** A server may complain of a request that outlives its deployment. */
    synchronized void awaitEnd() {
        if (host != null) {
            host.completeOnTimeout(null, END_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        }
    }

    private Optional<Outcome> make(int number) {
        host();
        OutcomeReplayer replay = link.replay(template);
        Outcome outcome = replay.afterNotes(link.send(
                template, link.command(Command.Verb.CASE, template.id()).forCase(number)));
        if (outcome.failure() != null) {
            replay.finish(outcome);
        }
        return Optional.of(outcome).filter(made -> made.status() != Outcome.Status.ABSENT);
    }

    /** A request gives the sources the application's JNDI names, but a server has only so many threads for requests. */
    private synchronized void host() {
        if (host != null) {
            return;
        }
        Command apart = link.command(Command.Verb.HOST_APART, template.id());
        Semaphore spare = link.spareRequests();
        if (!spare.tryAcquire()) {
            host = CompletableFuture.completedFuture(link.send(template, apart));
            return;
        }
        host = link.start(link.command(Command.Verb.HOST, template.id()), ClassSession.LONGEST_TEMPLATE)
                .handle((outcome, lost) -> {
                    spare.release();
                    return lost == null ? outcome : link.tryBriefly(apart);
                });
    }
}
