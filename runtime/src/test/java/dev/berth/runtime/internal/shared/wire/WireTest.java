package dev.berth.runtime.internal.shared.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WireTest {
    @Property(seed = "20266", tries = 300)
    void aCommandArrivesAsItLeft(@ForAll("commands") Command command) {
        assertThat(Wire.decodeCommand(Wire.encode(command))).isEqualTo(command);
    }

    @Property(seed = "20267", tries = 300)
    void anOutcomeArrivesAsItLeft(@ForAll("outcomes") Outcome outcome) {
        assertThat(Wire.decodeOutcome(Wire.encode(outcome))).isEqualTo(outcome);
    }

    @Property(seed = "20268", tries = 300)
    void aMessageThatIsCutShortIsRefused(@ForAll("outcomes") Outcome outcome, @ForAll @IntRange(max = 100_000) int at) {
        byte[] bytes = Wire.encode(outcome);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wire.decodeOutcome(Arrays.copyOf(bytes, at % bytes.length)));
    }

    @Property(seed = "20269", tries = 1000)
    void aDamagedMessageIsRefusedOrReadAsAnother(
            @ForAll("outcomes") Outcome outcome, @ForAll @IntRange(max = 100_000) int at, @ForAll byte damage) {
        byte[] bytes = Wire.encode(outcome);
        bytes[at % bytes.length] = damage;
        assertThat(catchThrowable(() -> Wire.decodeOutcome(bytes)))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).isNull(),
                        thrown -> assertThat(thrown).hasMessageStartingWith("This is no message of Berth's"));
    }

    @Property(seed = "20270", tries = 100)
    void aCommandThatIsCutShortIsRefused(@ForAll("commands") Command command, @ForAll @IntRange(max = 100_000) int at) {
        byte[] bytes = Wire.encode(command);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wire.decodeCommand(Arrays.copyOf(bytes, at % bytes.length)));
    }

    @Property(seed = "20271", tries = 300)
    void aDamagedCommandIsRefusedOrReadAsAnother(
            @ForAll("commands") Command command, @ForAll @IntRange(max = 100_000) int at, @ForAll byte damage) {
        byte[] bytes = Wire.encode(command);
        bytes[at % bytes.length] = damage;
        assertRefusedOrStable(bytes, Wire::decodeCommand, Wire::encode);
    }

    @Property(seed = "20272", tries = 300)
    void anyBytesAfterAValidStartAreRefusedOrRead(@ForAll("noise") byte[] noise, @ForAll @IntRange(max = 40) int kept) {
        byte[] command = Wire.encode(Command.of(Command.Verb.RUN, "", ""));
        assertRefusedOrStable(spliced(command, kept, noise), Wire::decodeCommand, Wire::encode);
        assertRefusedOrStable(spliced(Wire.encode(Outcome.passed()), kept, noise), Wire::decodeOutcome, Wire::encode);
    }

    private static byte[] spliced(byte[] start, int kept, byte[] rest) {
        return ByteBuffer.allocate(kept + rest.length)
                .put(start, 0, kept)
                .put(rest)
                .array();
    }

    private static <T> void assertRefusedOrStable(
            byte[] bytes, Function<byte[], T> decode, Function<T, byte[]> encode) {
        T message;
        try {
            message = decode.apply(bytes);
        } catch (IllegalArgumentException refused) {
            assertThat(refused).hasMessageStartingWith("This is no message of Berth's");
            return;
        }
        assertThat(decode.apply(encode.apply(message))).isEqualTo(message);
    }

    @Test
    void anApplicationsPageIsNoResult() {
        assertThatIllegalArgumentException().isThrownBy(() -> Wire.decodeOutcome("<html>OK</html>".getBytes(UTF_8)));
    }

    @Test
    void aLengthIsNotTrusted() {
        byte[] bytes = Wire.encode(Outcome.passed());
        ByteBuffer.wrap(bytes).putInt(2 * Integer.BYTES, Integer.MAX_VALUE);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wire.decodeOutcome(bytes))
                .withMessageEndingWith("it ends early");
    }

    @Test
    void aMessagePastTheLimitIsNotWritten() {
        Note line = new Note.Printed(false, "x".repeat(Wire.MAX_BYTES / 2));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Wire.encode(Outcome.passed().withNotes(List.of(line))))
                .withMessageContaining("128 MB");
    }

    @Test
    void causesThatFormACircleOrNeverEndAreCut() {
        Exception first = new Exception("first");
        first.initCause(new Exception("second", first));
        Exception deep = Stream.iterate(first, cause -> new Exception("outer", cause))
                .skip(1000)
                .findFirst()
                .orElseThrow();
        assertThat(chainAfterTheTrip(first)).containsExactly("first", "second", "first");
        assertThat(chainAfterTheTrip(deep)).hasSize(Failure.MAX_DEPTH + 1);
    }

    private static List<String> chainAfterTheTrip(Throwable thrown) {
        Failure failure =
                Wire.decodeOutcome(Wire.encode(Outcome.failed(thrown))).failure();
        return Stream.iterate(failure, Objects::nonNull, Failure::cause)
                .map(Failure::message)
                .toList();
    }

    /** Mostly zeros, since any other length ends the reading at once. */
    @Provide
    Arbitrary<byte[]> noise() {
        return Arbitraries.frequencyOf(
                        Tuple.of(12, Arbitraries.just((byte) 0)),
                        Tuple.of(2, Arbitraries.just((byte) 1)),
                        Tuple.of(1, Arbitraries.bytes()))
                .array(byte[].class)
                .ofMaxSize(80);
    }

    @Provide
    Arbitrary<Command> commands() {
        return Combinators.combine(
                        Arbitraries.of(Command.Verb.class),
                        text(),
                        text(),
                        Combinators.combine(map(), few(text())).as(Command.Setup::new),
                        map(),
                        few(text()),
                        Arbitraries.integers(),
                        text())
                .as(Command::new);
    }

    @Provide
    Arbitrary<Outcome> outcomes() {
        return Arbitraries.recursive(() -> outcome(Arbitraries.just(List.of())), child -> outcome(few(child)), 0, 2);
    }

    private static Arbitrary<Outcome> outcome(Arbitrary<List<Outcome>> children) {
        Arbitrary<Boolean> flag = Arbitraries.of(true, false);
        Arbitrary<Note> note = Arbitraries.oneOf(
                Combinators.combine(flag, text()).as(Note.Printed::new),
                map().map(Note.Reported::new),
                Combinators.combine(text(), text()).as(Note.Handed::new));
        Arbitrary<Failure> leaf = failure(Arbitraries.just(null), Arbitraries.just(List.of()));
        return Combinators.combine(
                        Arbitraries.of(Outcome.Status.class),
                        Combinators.combine(text(), text(), text(), text(), flag, text())
                                .as(Identity::new)
                                .withoutEdgeCases(),
                        text(),
                        failure(leaf.injectNull(0.5), few(leaf)).injectNull(0.5),
                        few(note),
                        children)
                .as(Outcome::new)
                .withoutEdgeCases();
    }

    private static Arbitrary<Failure> failure(Arbitrary<Failure> cause, Arbitrary<List<Failure>> related) {
        Arbitrary<String> optional = text().injectNull(0.3);
        Arbitrary<StackTraceElement> frame = Combinators.combine(text(), text(), optional, Arbitraries.integers())
                .as(StackTraceElement::new);
        Arbitrary<Failure.Compared> compared =
                Combinators.combine(optional, text()).as(Failure.Compared::new).injectNull(0.5);
        return Combinators.combine(
                        text().list().ofMinSize(1).ofMaxSize(2),
                        optional,
                        few(frame),
                        cause,
                        related,
                        related,
                        compared,
                        compared)
                .as(Failure::new)
                .withoutEdgeCases();
    }

    private static Arbitrary<String> text() {
        return Arbitraries.strings().withChars("a\n\0é€\uD800\uFFFF").ofMaxLength(5);
    }

    private static Arbitrary<Map<String, String>> map() {
        return Arbitraries.maps(text(), text()).ofMaxSize(2);
    }

    private static <T> Arbitrary<List<T>> few(Arbitrary<T> element) {
        return element.list().ofMaxSize(2);
    }
}
