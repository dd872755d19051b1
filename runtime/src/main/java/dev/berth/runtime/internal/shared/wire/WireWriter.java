package dev.berth.runtime.internal.shared.wire;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the primitives of the wire format. Text is UTF-16, so that even a lone surrogate arrives as it left. */
final class WireWriter {

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    void number(int value) {
        bytes.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    }

    void flag(boolean value) {
        bytes.write(value ? 1 : 0);
    }

    void text(String value) {
        requireRoom((long) value.length() * Character.BYTES);
        number(value.length());
        ByteBuffer buffer = ByteBuffer.allocate(value.length() * Character.BYTES);
        buffer.asCharBuffer().put(value);
        bytes.writeBytes(buffer.array());
    }

    <T> void optional(@Nullable T value, Consumer<T> writer) {
        flag(value != null);
        if (value != null) {
            writer.accept(value);
        }
    }

    <T> void list(Collection<T> values, Consumer<T> writer) {
        number(values.size());
        values.forEach(writer);
    }

    void map(Map<String, String> values) {
        list(values.entrySet(), entry -> {
            text(entry.getKey());
            text(entry.getValue());
        });
    }

    byte[] toBytes() {
        requireRoom(0);
        return bytes.toByteArray();
    }

    private void requireRoom(long more) {
        if (bytes.size() + more > Wire.MAX_BYTES) {
            throw new IllegalArgumentException("A message between the client and the container may not be longer than "
                    + Wire.MAX_BYTES / 1024 / 1024 + " MB, with all that its tests have printed and thrown");
        }
    }
}
