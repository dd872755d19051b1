package dev.berth.junit.internal.client;

import static java.util.Objects.requireNonNull;

import dev.berth.junit.internal.transport.Throwables;
import dev.berth.runtime.internal.Client;
import dev.berth.runtime.internal.wire.Failure;
import dev.berth.runtime.internal.wire.Note;
import dev.berth.runtime.internal.wire.Outcome;
import dev.berth.spi.ContainerException;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.opentest4j.TestAbortedException;

/** Makes what happened in the container happen to a test on the client: its output, its children and its end. */
final class Replay {

    private final ExtensionContext context;
    private final String container;
    private final Live target;

    Replay(ExtensionContext context, String container, Live target) {
        this.context = context;
        this.container = container;
        this.target = target;
    }

    /** Prints and reports on this thread, which is how reporters tell whose output it is. */
    Outcome afterNotes(Outcome outcome) {
        for (Note note : outcome.notes()) {
            if (note instanceof Note.Printed printed) {
                PrintStream stream = printed.isError() ? System.err : System.out;
                stream.print(printed.text());
                stream.flush();
            } else if (note instanceof Note.Reported reported) {
                context.publishReportEntry(reported.entry());
            } else if (note instanceof Note.Handed handed) {
                context.getStore(Client.NAMESPACE).put(handed.key(), handed.text());
            }
        }
        return outcome.withNotes(List.of());
    }

    /** Returns only if the node passed. */
    void finish(Outcome outcome) {
        switch (outcome.status()) {
            case PASSED -> {}
            case SKIPPED -> throw new TestAbortedException("Disabled in '" + container + "': " + outcome.reason());
            case NOT_SELECTED ->
                throw new IllegalStateException(outcome.displayName() + " did not run in '" + container + "'");
            case FAILED, ABORTED -> Replay.<RuntimeException>rethrow(failureOf(outcome));
        }
    }

    /** The node's own failure comes after its children, as it did in the container. */
    Stream<DynamicNode> children(Outcome parent) {
        return Stream.concat(
                parent.children().stream().map(this::dynamicNode),
                Stream.of(parent).mapMulti((last, none) -> finish(afterNotes(last))));
    }

    private DynamicNode dynamicNode(Outcome outcome) {
        return outcome.isContainer()
                ? DynamicContainer.dynamicContainer(outcome.displayName(), children(outcome))
                : DynamicTest.dynamicTest(outcome.displayName(), () -> finish(afterNotes(outcome)));
    }

    private Throwable failureOf(Outcome outcome) {
        Failure failure = requireNonNull(outcome.failure());
        Throwable thrown = Throwables.rebuild(failure);
        Diagnosis.missingClass(failure, target).ifPresent(advice -> thrown.addSuppressed(new Diagnosis.Advice(advice)));
        boolean isCase =
                context.getParent().flatMap(ExtensionContext::getTestMethod).isPresent();
        if (isCase
                && !outcome.isContainer()
                && !outcome.displayName().isEmpty()
                && !sameCase(outcome.displayName(), context.getDisplayName())) {
            thrown.addSuppressed(new Diagnosis.Advice("In the container this case is " + outcome.displayName()
                    + ". Its source gives other arguments there, or gives them in another order"));
        }
        // Jupiter takes this error as the end of its own JVM, which is not the one that ran out.
        return thrown instanceof OutOfMemoryError
                ? new ContainerException("'" + container + "' ran out of memory", thrown)
                : thrown;
    }

    /** Identity hash codes and the addresses of lambdas differ between two copies of one argument. */
    private static boolean sameCase(String one, String other) {
        String identity = "(\\$\\$Lambda[^@\\s]*)?@\\p{XDigit}+";
        return one.replaceAll(identity, "").equals(other.replaceAll(identity, ""));
    }

    @SuppressWarnings("unchecked") // A test may throw anything, and Jupiter catches anything.
    private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
