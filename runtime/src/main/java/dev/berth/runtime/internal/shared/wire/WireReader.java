package dev.berth.runtime.internal.shared.wire;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what {@link WireWriter} wrote, and allocates nothing that the input's own size does not justify. */
final class WireReader {

    private static final int MAX_NESTING = 4 * Failure.MAX_DEPTH;

    /** A tiny element becomes a large object, so their number has a limit beside that of the bytes. */
    private static final int MAX_ELEMENTS = 4_000_000;

    private final ByteBuffer bytes;
    private int nesting;
    private int elements;

    WireReader(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    int number() {
        require(bytes.remaining() >= Integer.BYTES, "it ends early");
        return bytes.getInt();
    }

    boolean flag() {
        require(bytes.hasRemaining(), "it ends early");
        return bytes.get() != 0;
    }

    String text() {
        char[] characters = new char[size(Character.BYTES)];
        bytes.asCharBuffer().get(characters);
        bytes.position(bytes.position() + characters.length * Character.BYTES);
        return new String(characters);
    }

    <T> T choice(T[] choices) {
        int index = number();
        require(index >= 0 && index < choices.length, "it holds an unknown constant");
        return choices[index];
    }

    <T> @Nullable T optional(Supplier<T> reader) {
        return flag() ? nested(reader) : null;
    }

    <T> List<T> list(Supplier<T> reader) {
        List<T> values = new ArrayList<>();
        for (int left = size(1); left > 0; left--) {
            values.add(nested(reader));
        }
        return List.copyOf(values);
    }

    Map<String, String> map() {
        Map<String, String> values = new LinkedHashMap<>();
        list(() -> Map.entry(text(), text())).forEach(entry -> values.put(entry.getKey(), entry.getValue()));
        return values;
    }

    void requireEnd() {
        require(!bytes.hasRemaining(), "it goes on past its end");
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException("This is no message of Berth's: " + otherwise);
        }
    }

    private <T> T nested(Supplier<T> reader) {
        require(++nesting <= MAX_NESTING, "it is nested too deeply");
        require(++elements <= MAX_ELEMENTS, "it has too many elements");
        T value = reader.get();
        nesting--;
        return value;
    }

    private int size(int bytesEach) {
        int size = number();
        require(size >= 0 && size <= bytes.remaining() / bytesEach, "it ends early");
        return size;
    }
}
