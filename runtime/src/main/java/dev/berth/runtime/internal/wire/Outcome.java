package dev.berth.runtime.internal.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a node in the server.
 *
 * @param reason why it was skipped
 * @param notes what it printed and reported, in order
 * @param children the dynamic tests and containers that it made
 */
public record Outcome(
        Status status,
        String displayName,
        boolean isContainer,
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
        NOT_SELECTED
    }

    public static Outcome passed() {
        return new Outcome(Status.PASSED, "", false, "", null, List.of(), List.of());
    }

    public static Outcome failed(Throwable thrown) {
        return new Outcome(Status.FAILED, "", false, "", Failure.of(thrown), List.of(), List.of());
    }

    public Outcome withNotes(List<Note> newNotes) {
        return new Outcome(status, displayName, isContainer, reason, failure, newNotes, children);
    }
}
