package dev.berth.core.internal.warm;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;

class HostMessageTest {

    private static InputStream endlessAfter(int... numbers) {
        ByteBuffer start = ByteBuffer.allocate(numbers.length * Integer.BYTES);
        start.asIntBuffer().put(numbers);
        return new SequenceInputStream(new ByteArrayInputStream(start.array()), new InputStream() {
            @Override
            public int read() {
                return 0;
            }
        });
    }

    @Test
    void noLengthIsTrusted() {
        assertThatThrownBy(() -> HostMessage.readFrom(endlessAfter(Integer.MAX_VALUE)))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> HostMessage.readFrom(endlessAfter(1, Integer.MAX_VALUE)))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> HostMessage.readFrom(endlessAfter(0, Integer.MAX_VALUE)))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> HostMessage.readFrom(endlessAfter(1, -1))).hasMessageContaining("limit");
    }
}
