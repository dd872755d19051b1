package dev.berth.arquillian.internal;

import static java.util.Objects.requireNonNullElse;

import dev.berth.core.internal.shared.util.BareThrowables;
import dev.berth.spi.NoVerdictException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;

/** Gives a failed deployment the causes that Arquillian matches by type, although the server told only their names. */
final class Rejections {
    private static final int MAX_CAUSES = 50;

    private Rejections() {}

    static DeploymentException of(RuntimeException failure, Optional<Class<? extends Exception>> expected) {
        if (!(failure instanceof dev.berth.spi.DeploymentException rejection)
                || failure instanceof NoVerdictException) {
            if (expected.isPresent()) {
                // Any exception might pass for the expected one, although the server never judged the archive.
                throw new AssertionError(failure.getMessage(), failure);
            }
            return new DeploymentException(failure.getMessage(), failure);
        }
        if (expected.filter(DeploymentException.class::equals).isPresent()) {
            // Arquillian looks at its own exception only if that has no cause.
            return new DeploymentException(rejection.getMessage());
        }
        List<Throwable> causes = Stream.iterate(rejection.getCause(), Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
        Stream<String> thrown = causes.stream()
                .flatMap(cause -> Stream.<Class<?>>iterate(cause.getClass(), Objects::nonNull, Class::getSuperclass))
                .map(Class::getName);
        List<Throwable> known = new ArrayList<>(causes);
        Throwable chain = requireNonNullElse(rejection.getCause(), rejection);
        for (String name : Stream.concat(thrown, rejection.reportedTypes().stream())
                .distinct()
                .toList()) {
            chain = withStandIn(name, chain, known);
        }
        return new DeploymentException(rejection.getMessage(), chain);
    }

    private static Throwable withStandIn(String className, Throwable cause, List<Throwable> known) {
        try {
            Class<?> type =
                    Class.forName(className, false, Thread.currentThread().getContextClassLoader());
            if (!Throwable.class.isAssignableFrom(type) || known.stream().anyMatch(type::isInstance)) {
                return cause;
            }
            Throwable standIn = BareThrowables.create(type.asSubclass(Throwable.class), "reported by the server")
                    .initCause(cause);
            standIn.setStackTrace(new StackTraceElement[0]);
            // Some types keep their cause or message in fields that only their constructors set.
            if (!cause.equals(standIn.getCause()) || standIn.toString() == null) {
                return cause;
            }
            known.add(standIn);
            return standIn;
        } catch (ReflectiveOperationException | LinkageError | RuntimeException onlyInTheServer) {
            return cause;
        }
    }
}
