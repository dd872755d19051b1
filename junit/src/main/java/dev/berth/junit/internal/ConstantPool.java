package dev.berth.junit.internal;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The constants of a class file, whose layout has outlived every change to the rest of the format. */
public final class ConstantPool {
    private static final int CLASS = 7;
    private static final int FIELD = 9;
    private static final int METHOD = 10;

    record Member(String owner, String name, String descriptor) {}

    private final String[] texts;
    private final int[] tags;
    private final int[] indexes;

    /** Reads from the start of a class file to the end of its constants. */
    public ConstantPool(DataInputStream in) throws IOException {
        in.skipNBytes(8);
        texts = new String[in.readUnsignedShort()];
        tags = new int[texts.length];
        indexes = new int[texts.length];
        int at = 1;
        while (at < texts.length) {
            int tag = in.readUnsignedByte();
            tags[at] = tag;
            switch (tag) {
                case 1 -> texts[at] = in.readUTF();
                case CLASS, 8, 16, 19, 20 -> indexes[at] = in.readUnsignedShort();
                case 15 -> in.skipNBytes(3);
                case 3, 4, FIELD, METHOD, 11, 12, 17, 18 -> indexes[at] = in.readInt();
                case 5, 6 -> in.skipNBytes(8);
                default -> throw new IOException("Unknown constant " + tag);
            }
            at += tag == 5 || tag == 6 ? 2 : 1;
        }
    }

    public Stream<String> texts() {
        return Stream.of(texts).filter(Objects::nonNull);
    }

    public Stream<String> classNames() {
        return IntStream.range(1, tags.length).filter(at -> tags[at] == CLASS).mapToObj(this::className);
    }

    String text(int index) {
        return texts[index];
    }

    Optional<Member> member(int index) {
        if (index >= tags.length || (tags[index] != FIELD && tags[index] != METHOD)) {
            return Optional.empty();
        }
        int nameAndType = indexes[indexes[index] & 0xFFFF];
        return Optional.of(
                new Member(className(indexes[index] >>> 16), texts[nameAndType >>> 16], texts[nameAndType & 0xFFFF]));
    }

    private String className(int index) {
        return texts[indexes[index]].replace('/', '.');
    }
}
