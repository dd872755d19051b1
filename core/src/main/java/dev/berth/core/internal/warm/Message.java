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
record Message(List<String> words, ByteBuffer content) {
    private static final int MAX_WORDS = 100_000;

    static Message of(String... words) {
        return of(List.of(words));
    }

    static Message of(List<String> words) {
        return new Message(words, ByteBuffer.allocate(0));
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
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
        out.writeInt(words.size());
        for (String word : words) {
            write(word.getBytes(UTF_8), out);
        }
        write(bytes(), out);
        out.flush();
    }

    static Message readFrom(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        List<String> words = new ArrayList<>();
        for (int left = Math.min(in.readInt(), MAX_WORDS); left > 0; left--) {
            words.add(new String(read(in), UTF_8));
        }
        return new Message(words, ByteBuffer.wrap(read(in)));
    }

    private static void write(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static byte[] read(DataInputStream in) throws IOException {
        int length = in.readInt();
        byte[] bytes = in.readNBytes(Math.max(0, length));
        if (bytes.length != length) {
            throw new EOFException();
        }
        return bytes;
    }
}
