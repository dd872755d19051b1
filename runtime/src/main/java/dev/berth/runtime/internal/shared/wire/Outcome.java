package dev.berth.runtime.internal.shared.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a node in the server.
 *
 * @param reason why it was skipped
 * @param notes what it printed and reported, in order
 * @param children the dynamic tests and containers that it made, or the nodes of a case that has yet to run
 */
public record Outcome(
        Status status,
        Identity identity,
        String reason,
        @Nullable Failure failure,
        List<Note> notes,
        List<Outcome> children) {
    /** How a node ended. */
    public enum Status {
        PASSED,
        FAILED,
        ABORTED,
        SKIPPED,
        /** It has not run: it is only described, or was not among those picked. */
        NOT_RUN,
        /** The template has no such case. */
        ABSENT
    }

    public static Outcome of(Status status) {
        return new Outcome(status, Identity.NONE, "", null, List.of(), List.of());
    }

    public static Outcome passed() {
        return of(Status.PASSED);
    }

    public static Outcome failed(Throwable thrown) {
        return new Outcome(Status.FAILED, Identity.NONE, "", Failure.of(thrown), List.of(), List.of());
    }

    public Outcome withNotes(List<Note> newNotes) {
        return new Outcome(status, identity, reason, failure, newNotes, children);
    }
}
