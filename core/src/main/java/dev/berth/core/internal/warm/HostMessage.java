package dev.berth.core.internal.warm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A request to a host or its answer: some words, of which the first says what it is, and perhaps an archive. */
record HostMessage(List<String> words, ByteBuffer content) {
    private static final int MAX_WORDS = 100_000;
    private static final int MAX_TEXT_BYTES = 64 * 1024 * 1024;
    private static final int MAX_CONTENT_BYTES = 1024 * 1024 * 1024;

    static HostMessage of(String... words) {
        return of(List.of(words));
    }

    static HostMessage of(List<String> words) {
        return new HostMessage(words, ByteBuffer.allocate(0));
    }

    String word(int index) {
        return words.get(index);
    }

    List<String> from(int index) {
        return words.subList(index, words.size());
    }

    static List<String> flatten(Map<String, String> pairs) {
        return pairs.entrySet().stream()
                .flatMap(pair -> Stream.of(pair.getKey(), pair.getValue()))
                .toList();
    }

    Map<String, String> pairsFrom(int index) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int at = index; at < words.size(); at += 2) {
            pairs.put(word(at), word(at + 1));
        }
        return pairs;
    }

    byte[] bytes() {
        byte[] bytes = new byte[content.remaining()];
        content.duplicate().get(bytes);
        return bytes;
    }

    void writeTo(OutputStream stream) throws IOException {
        within(content.remaining(), MAX_CONTENT_BYTES, "bytes");
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
        out.writeInt(words.size());
        for (String word : words) {
            write(word.getBytes(UTF_8), out);
        }
        write(bytes(), out);
        out.flush();
    }

    static HostMessage readFrom(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        List<String> words = new ArrayList<>();
        int room = MAX_TEXT_BYTES;
        for (int left = within(in.readInt(), MAX_WORDS, "words"); left > 0; left--) {
            byte[] word = read(in, room);
            room -= word.length;
            words.add(new String(word, UTF_8));
        }
        return new HostMessage(words, ByteBuffer.wrap(read(in, MAX_CONTENT_BYTES)));
    }

    private static int within(int size, int limit, String unit) throws IOException {
        if (size < 0 || size > limit) {
            throw new IOException("a message has " + size + " " + unit + ", and the limit is " + limit);
        }
        return size;
    }

    private static void write(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] read(DataInputStream in, int limit) throws IOException {
        int length = within(in.readInt(), limit, "bytes");
        byte[] bytes = in.readNBytes(length);
        if (bytes.length != length) {
            throw new EOFException();
        }
        return bytes;
    }
}
