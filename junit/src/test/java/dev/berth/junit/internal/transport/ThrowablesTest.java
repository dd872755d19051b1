package dev.berth.junit.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dev.berth.runtime.internal.shared.wire.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import javax.naming.NameNotFoundException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class ThrowablesTest {
    static class Decorating extends RuntimeException {
        Decorating(String message) {
            super(message);
        }

        @Override
        public String getMessage() {
            return "[" + super.getMessage() + "]";
        }
    }

    static Stream<Throwable> throwables() {
        IOException cause = new IOException("cause");
        return Stream.of(
                new NullPointerException(),
                new AssertionError("plain"),
                new SQLException("reason", "state", 7, cause),
                new UncheckedIOException("wrapper", cause),
                new InvocationTargetException(cause),
                new ExceptionInInitializerError(cause),
                new ClassNotFoundException("a.B", cause),
                new URISyntaxException("a b", "space", 1),
                new NoSuchFileException("file", "other", "reason"),
                new PatternSyntaxException("unclosed", "(", 1),
                new NameNotFoundException("name"),
                new TestAbortedException("skip"),
                new Decorating("text"),
                catchThrowable(() -> assertThat("a").isEqualTo("b")),
                catchThrowable(() -> assertAll("all", () -> assertEquals(1, 2), () -> fail("second"))));
    }

    @ParameterizedTest
    @MethodSource("throwables")
    void keepsTypeMessageCauseAndStack(Throwable original) {
        Throwable rebuilt = Throwables.rebuild(Failure.of(original));
        assertThat(rebuilt.getClass().getName()).endsWith(original.getClass().getName());
        assertThat(rebuilt.getMessage()).isEqualTo(original.getMessage());
        assertThat(String.valueOf(rebuilt.getCause())).isEqualTo(String.valueOf(original.getCause()));
        assertThat(rebuilt.getStackTrace()).isEqualTo(original.getStackTrace());
        assertThat(rebuilt.getSuppressed()).hasSameSizeAs(original.getSuppressed());
    }

    @Test
    void keepsComparedValuesThatCannotTravel() {
        AssertionFailedError rebuilt = (AssertionFailedError)
                Throwables.rebuild(Failure.of(new AssertionFailedError("differs", Optional.of(1), null)));
        assertThat(rebuilt.getExpected().getStringRepresentation()).isEqualTo("Optional[1]");
        assertThat(rebuilt.isActualDefined()).isTrue();
        assertThat(rebuilt.getActual().getValue()).isNull();
    }
}
