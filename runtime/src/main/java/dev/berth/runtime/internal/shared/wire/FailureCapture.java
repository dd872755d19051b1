package dev.berth.runtime.internal.shared.wire;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.ValueWrapper;

/** Turns one throwable and its relations into a {@link Failure} of bounded size, however they refer to each other. */
final class FailureCapture {
    static final int MAX_TEXT = 1_000_000;
    static final int MAX_THROWABLES = 2_000;

    private static final int MAX_FRAMES = 1_024;

    /** What remains of a text or a stack once the shared allowance is spent. */
    private static final int LEAST_TEXT = 500;

    private static final int LEAST_FRAMES = 8;

    private final Set<Throwable> enclosing = Collections.newSetFromMap(new IdentityHashMap<>());
    private int throwablesLeft = MAX_THROWABLES;
    private int charactersLeft = 8 * MAX_TEXT;
    private int framesLeft = 50 * MAX_FRAMES;

    Failure capture(Throwable thrown) {
        throwablesLeft--;
        // A throwable that is among its own relations is told there without them, which ends cycles.
        boolean follows = enclosing.size() < Failure.MAX_DEPTH && enclosing.add(thrown);
        try {
            return capture(thrown, follows);
        } finally {
            if (follows) {
                enclosing.remove(thrown);
            }
        }
    }

    private Failure capture(Throwable thrown, boolean follows) {
        String message = messageOf(thrown);
        AssertionFailedError comparison = thrown instanceof AssertionFailedError error ? error : null;
        Failure.Compared expected = comparison == null ? null : compared(comparison.getExpected());
        Failure.Compared actual = comparison == null ? null : compared(comparison.getActual());
        List<StackTraceElement> stack = stackOf(thrown);
        Throwable cause = follows && throwablesLeft > 0 ? thrown.getCause() : null;
        return new Failure(
                Stream.<Class<?>>iterate(thrown.getClass(), type -> type != Object.class, Class::getSuperclass)
                        .map(Class::getName)
                        .toList(),
                message,
                stack,
                cause == null ? null : capture(cause),
                follows ? captureAll(List.of(thrown.getSuppressed())) : List.of(),
                follows && thrown instanceof MultipleFailuresError multiple
                        ? captureAll(multiple.getFailures())
                        : List.of(),
                expected,
                actual);
    }

    private List<Failure> captureAll(List<Throwable> related) {
        List<Failure> failures = new ArrayList<>();
        for (Throwable each : related) {
            if (throwablesLeft <= 0) {
                failures.add(new Failure(
                        List.of(Throwable.class.getName()),
                        "[Berth dropped " + (related.size() - failures.size()) + " further failures]",
                        List.of(),
                        null,
                        List.of(),
                        List.of(),
                        null,
                        null));
                break;
            }
            failures.add(capture(each));
        }
        return failures;
    }

    private List<StackTraceElement> stackOf(Throwable thrown) {
        List<StackTraceElement> stack = Stream.of(thrown.getStackTrace())
                .limit(Math.max(LEAST_FRAMES, Math.min(MAX_FRAMES, framesLeft)))
                .toList();
        framesLeft -= stack.size();
        return stack;
    }

    private Failure.@Nullable Compared compared(@Nullable ValueWrapper value) {
        if (value == null) {
            return null;
        }
        return new Failure.Compared(
                value.getType() == null ? null : value.getType().getName(), clip(value.getStringRepresentation()));
    }

    private @Nullable String messageOf(Throwable thrown) {
        try {
            String message = thrown.getMessage();
            return message == null ? null : clip(message);
        } catch (RuntimeException | LinkageError e) {
            return "(its getMessage() threw " + e.getClass().getName() + ")";
        }
    }

    private String clip(String text) {
        int kept = Math.min(text.length(), Math.max(LEAST_TEXT, Math.min(MAX_TEXT, charactersLeft)));
        charactersLeft -= kept;
        return kept == text.length()
                ? text
                : text.substring(0, kept) + " [Berth dropped " + (text.length() - kept) + " further characters]";
    }
}
