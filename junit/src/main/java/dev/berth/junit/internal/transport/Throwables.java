package dev.berth.junit.internal.transport;

import static java.util.Objects.requireNonNullElse;

import dev.berth.core.internal.shared.util.BareThrowables;
import dev.berth.runtime.internal.shared.wire.Failure;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.ValueWrapper;

/** Makes a {@link Failure} a throwable again, of its own type wherever that can say the same. */
public final class Throwables {

    private static final Map<String, Function<String, Object>> PLAIN_VALUES = Map.of(
            Integer.class.getName(), Integer::valueOf,
            Long.class.getName(), Long::valueOf,
            Short.class.getName(), Short::valueOf,
            Byte.class.getName(), Byte::valueOf,
            Double.class.getName(), Double::valueOf,
            Float.class.getName(), Float::valueOf,
            Boolean.class.getName(), Boolean::valueOf,
            Character.class.getName(), text -> text.charAt(0));

    private Throwables() {}

    public static Throwable rebuild(Failure failure) {
        Failure causeData = failure.cause();
        Throwable cause = causeData == null ? null : rebuild(causeData);
        String name = failure.types().get(0);
        Throwable thrown = load(name)
                .flatMap(type -> bare(type, failure, cause).or(() -> constructed(type, failure, cause)))
                // Otherwise a namesake extends the nearest ancestor that will do, which in the end is Throwable.
                .or(() -> failure.types().stream()
                        .skip(1)
                        .flatMap(ancestor -> load(ancestor).stream())
                        .flatMap(ancestor -> StandInExceptionLoader.define(name, ancestor).stream())
                        .flatMap(namesake -> bare(namesake, failure, cause).stream())
                        .findFirst())
                .orElseGet(() -> new RuntimeException(name + ": " + failure.message(), cause));
        thrown.setStackTrace(failure.stack().toArray(StackTraceElement[]::new));
        failure.suppressed().forEach(suppressed -> thrown.addSuppressed(rebuild(suppressed)));
        return thrown;
    }

    private static Optional<Class<? extends Throwable>> load(String name) {
        try {
            return Optional.of(Class.forName(name, false, Thread.currentThread().getContextClassLoader())
                    .asSubclass(Throwable.class));
        } catch (ClassNotFoundException | LinkageError | ClassCastException notHere) {
            return Optional.empty();
        }
    }

    private static Optional<Throwable> bare(
            Class<? extends Throwable> type, Failure failure, @Nullable Throwable cause) {
        return ifFaithful(failure, cause, () -> {
            Throwable thrown = BareThrowables.create(type, failure.message());
            restoreDetails(thrown, failure);
            return cause == null ? thrown : thrown.initCause(cause);
        });
    }

    /** Some of the JDK's wrappers keep their cause in a field of their own. */
    private static Optional<Throwable> constructed(
            Class<? extends Throwable> type, Failure failure, @Nullable Throwable cause) {
        if (!type.getName().startsWith("java.")) {
            return Optional.empty();
        }
        return ifFaithful(
                failure,
                cause,
                () -> type.getConstructor(Throwable.class, String.class).newInstance(cause, failure.message()));
    }

    private static Optional<Throwable> ifFaithful(
            Failure failure, @Nullable Throwable cause, Callable<Throwable> maker) {
        try {
            Throwable thrown = maker.call();
            boolean faithful = Objects.equals(thrown.getMessage(), failure.message())
                    && Objects.equals(thrown.getCause(), cause)
                    && thrown.toString().contains(requireNonNullElse(failure.message(), ""));
            return faithful ? Optional.of(thrown) : Optional.empty();
        } catch (Exception | LinkageError unfit) {
            return Optional.empty();
        }
    }

    private static void restoreDetails(Throwable thrown, Failure failure) throws ReflectiveOperationException {
        if (thrown instanceof AssertionFailedError) {
            set(AssertionFailedError.class, "expected", thrown, valueOf(failure.expected()));
            set(AssertionFailedError.class, "actual", thrown, valueOf(failure.actual()));
        } else if (thrown instanceof MultipleFailuresError) {
            String heading = String.valueOf(failure.message()).replaceFirst("(?s) \\(\\d+ failures?\\)\\R.*", "");
            set(MultipleFailuresError.class, "heading", thrown, heading);
            set(
                    MultipleFailuresError.class,
                    "failures",
                    thrown,
                    failure.parts().stream().map(Throwables::rebuild).toList());
        }
    }

    private static @Nullable ValueWrapper valueOf(Failure.@Nullable Compared compared) {
        if (compared == null) {
            return null;
        }
        String type = compared.type();
        try {
            return ValueWrapper.create(
                    type == null
                            ? null
                            : PLAIN_VALUES.getOrDefault(type, text -> text).apply(compared.text()),
                    compared.text());
        } catch (NumberFormatException shownOtherwise) {
            return ValueWrapper.create(compared.text());
        }
    }

    private static void set(Class<?> owner, String name, Throwable target, @Nullable Object value)
            throws ReflectiveOperationException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        field.set(target, value);
    }
}
