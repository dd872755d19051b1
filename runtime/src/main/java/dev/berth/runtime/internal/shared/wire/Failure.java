package dev.berth.runtime.internal.shared.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.MultipleFailuresError;

/**
 * A throwable as plain data, so that it needs neither to be serializable nor to exist on the other side.
 *
 * @param types the names of its class and of that class's ancestors, nearest first
 * @param parts the failures that a {@link MultipleFailuresError} stands for
 */
public record Failure(
        List<String> types,
        @Nullable String message,
        List<StackTraceElement> stack,
        @Nullable Failure cause,
        List<Failure> suppressed,
        List<Failure> parts,
        @Nullable Compared expected,
        @Nullable Compared actual) {

    static final int MAX_DEPTH = 100;

    /**
     * One side of a failed comparison.
     *
     * @param type the name of the value's class, or null for a null value
     */
    public record Compared(@Nullable String type, String text) {}

    public static Failure of(Throwable thrown) {
        return new FailureCapture().capture(thrown);
    }
}
