package dev.berth.junit.internal.session;

import static java.util.Objects.requireNonNull;

import dev.berth.junit.internal.archive.TestLibraries;
import dev.berth.junit.internal.deployment.Diagnosis;
import dev.berth.junit.internal.deployment.InstalledArchive;
import dev.berth.junit.internal.routing.ClientNode;
import dev.berth.junit.internal.transport.Throwables;
import dev.berth.runtime.internal.shared.ServerFeature;
import dev.berth.runtime.internal.shared.wire.Failure;
import dev.berth.runtime.internal.shared.wire.Identity;
import dev.berth.runtime.internal.shared.wire.Note;
import dev.berth.runtime.internal.shared.wire.Outcome;
import dev.berth.spi.ContainerException;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.opentest4j.TestAbortedException;

/** Makes what happened in the container happen to a test on the client: its output, its children and its end. */
public final class OutcomeReplayer {

    private final ClientNode node;
    private final InstalledArchive target;

    OutcomeReplayer(ClientNode node, InstalledArchive target) {
        this.node = node;
        this.target = target;
    }

    public OutcomeReplayer of(ClientNode other) {
        return new OutcomeReplayer(other, target);
    }

    public String container() {
        return target.container().qualifier();
    }

    /** Prints and reports on this thread, which is how reporters tell whose output it is. */
    public Outcome afterNotes(Outcome outcome) {
        for (Note note : outcome.notes()) {
            if (note instanceof Note.Printed printed) {
                PrintStream stream = printed.isError() ? System.err : System.out;
                stream.print(printed.text());
                stream.flush();
            } else if (note instanceof Note.Reported reported) {
                node.publish(reported.entry());
            } else if (note instanceof Note.Handed handed) {
                handOver(handed);
            }
        }
        return outcome.withNotes(List.of());
    }

    private void handOver(Note.Handed handed) {
        ServerFeature.Test test = new ServerFeature.Test(
                node.id().toString(), node.classes(), node.method().orElseThrow());
        TestLibraries.FEATURES.stream()
                .filter(feature -> feature.name().equals(handed.key()))
                .map(feature -> feature.receive(handed.text(), test))
                .filter(entry -> !entry.isEmpty())
                .forEach(node::publish);
    }

    /** Returns only if the node passed. */
    public void finish(Outcome outcome) {
        switch (outcome.status()) {
            case PASSED -> {}
            case SKIPPED -> throw new TestAbortedException("Disabled in '" + container() + "': " + outcome.reason());
            case NOT_RUN, ABSENT ->
                throw new IllegalStateException(
                        outcome.identity().displayName() + " did not run in '" + container() + "'");
            case FAILED, ABORTED ->
                Failures.<RuntimeException>rethrow(ClientFailures.fromContainer(failureOf(outcome)));
        }
    }

    /** The node's own failure comes after its children, as it did in the container. */
    public Stream<DynamicNode> children(Outcome parent) {
        return Stream.concat(
                parent.children().stream().map(this::dynamicNode),
                Stream.of(parent).mapMulti((last, none) -> finish(afterNotes(last))));
    }

    private DynamicNode dynamicNode(Outcome outcome) {
        Identity identity = outcome.identity();
        return identity.isContainer()
                ? DynamicContainer.dynamicContainer(identity.displayName(), children(outcome))
                : DynamicTest.dynamicTest(identity.displayName(), () -> finish(afterNotes(outcome)));
    }

    private Throwable failureOf(Outcome outcome) {
        Failure failure = requireNonNull(outcome.failure());
        Throwable thrown = Throwables.rebuild(failure);
        Diagnosis.missingClass(failure, target)
                .or(() -> Diagnosis.missingResource(failure, target))
                .ifPresent(advice -> thrown.addSuppressed(new Diagnosis.Advice(advice)));
        // Jupiter takes this error as the end of its own JVM, which is not the one that ran out.
        return thrown instanceof OutOfMemoryError
                ? new ContainerException("'" + container() + "' ran out of memory", thrown)
                : thrown;
    }
}
