package dev.berth.runtime.internal.shared.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.runtime.internal.shared.wire.Note;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class TranscriptTest {
    @Test
    void keepsBothStreamsInOrderAndPutsTheOriginalsBack() {
        PrintStream original = System.out;
        try (Transcript transcript = Transcript.begin()) {
            System.out.print("é");
            System.out.print(1);
            System.err.print("€");
            assertThat(transcript.notes()).containsExactly(new Note.Printed(false, "é1"), new Note.Printed(true, "€"));
        }
        assertThat(System.out).isSameAs(original);
    }

    @Test
    void saysHowMuchItDropped() {
        try (Transcript transcript = Transcript.begin()) {
            System.out.print("x".repeat(Transcript.MAX_BYTES + 7));
            assertThat(transcript.notes().get(1)).asString().contains("dropped 7 bytes");
        }
    }
}
