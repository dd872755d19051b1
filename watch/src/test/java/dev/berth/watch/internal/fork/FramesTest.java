package dev.berth.watch.internal.fork;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FramesTest {
    @Test
    void aLongMessageSurvivesOutputBetweenItsWrites() {
        Message sent = Message.of(Message.Kind.FAILED, "größer als 5 %\n".repeat(2_000), "", "end");
        ByteArrayOutputStream pipe = new ByteArrayOutputStream() {
            @Override
            public void write(byte[] bytes) {
                assertThat(bytes.length).isLessThanOrEqualTo(512);
                writeBytes("100% of a line\nhalf".getBytes(US_ASCII));
                writeBytes(bytes);
            }
        };
        new Frames("mark:").write(sent, pipe);

        Frames reader = new Frames("mark:");
        Set<String> printed = new HashSet<>();
        assertThat(pipe.toString(US_ASCII).lines().flatMap(line -> reader.read(line, printed::add).stream()))
                .containsExactly(sent);
        assertThat(printed).containsExactlyInAnyOrder("100% of a line", "half");
    }
}
