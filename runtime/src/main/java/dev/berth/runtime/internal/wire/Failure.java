package dev.berth.runtime.internal.wire;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.ValueWrapper;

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
    public record Compared(@Nullable String type, String text) {

        static @Nullable Compared of(@Nullable ValueWrapper value) {
            if (value == null) {
                return null;
            }
            return new Compared(
                    value.getType() == null ? null : value.getType().getName(), value.getStringRepresentation());
        }
    }

    public static Failure of(Throwable thrown) {
        return of(thrown, Collections.newSetFromMap(new IdentityHashMap<>()), 0);
    }

    private static Failure of(Throwable thrown, Set<Throwable> seen, int depth) {
        List<String> types = Stream.<Class<?>>iterate(
                        thrown.getClass(), type -> type != Object.class, Class::getSuperclass)
                .map(Class::getName)
                .toList();
        // A throwable that is met again is told without its relations, which ends cycles.
        boolean follow = seen.add(thrown) && depth < MAX_DEPTH;
        Function<Throwable, Failure> next = related -> of(related, seen, depth + 1);
        Throwable cause = follow ? thrown.getCause() : null;
        AssertionFailedError comparison = thrown instanceof AssertionFailedError error ? error : null;
        return new Failure(
                types,
                messageOf(thrown),
                List.of(thrown.getStackTrace()),
                cause == null ? null : next.apply(cause),
                follow ? Stream.of(thrown.getSuppressed()).map(next).toList() : List.of(),
                follow && thrown instanceof MultipleFailuresError multiple
                        ? multiple.getFailures().stream()
                                .map(part -> of(part, copyOf(seen, part), depth + 1))
                                .toList()
                        : List.of(),
                comparison == null ? null : Compared.of(comparison.getExpected()),
                comparison == null ? null : Compared.of(comparison.getActual()));
    }

    /** A part is usually also a suppressed throwable, and must be told in full both times. */
    private static Set<Throwable> copyOf(Set<Throwable> seen, Throwable without) {
        Set<Throwable> copy = Collections.newSetFromMap(new IdentityHashMap<>());
        copy.addAll(seen);
        copy.remove(without);
        return copy;
    }

    private static @Nullable String messageOf(Throwable thrown) {
        try {
            return thrown.getMessage();
        } catch (RuntimeException | LinkageError e) {
            return "(its getMessage() threw " + e.getClass().getName() + ")";
        }
    }
}
