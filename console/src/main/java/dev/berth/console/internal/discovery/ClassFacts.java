package dev.berth.console.internal.discovery;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a class file tells without being loaded.
 *
 * @param sources the types from which it could get tests: its supertypes, and those that may be its annotations
 */
record ClassFacts(String name, boolean isAbstract, Set<String> sources) {
    private static final int UTF8 = 1;
    private static final int CLASS = 7;

    /** Returns nothing for what is no class file. */
    static Optional<ClassFacts> of(byte[] file) {
        try {
            return Optional.of(read(new DataInputStream(new ByteArrayInputStream(file))));
        } catch (IOException | IndexOutOfBoundsException broken) {
            return Optional.empty();
        }
    }

    private static ClassFacts read(DataInputStream in) throws IOException {
        in.skipNBytes(8);
        String[] texts = new String[in.readUnsignedShort()];
        Arrays.fill(texts, "");
        int[] classes = new int[texts.length];
        for (int at = 1; at < texts.length; at++) {
            switch (in.readUnsignedByte()) {
                case UTF8 -> texts[at] = in.readUTF();
                case CLASS -> classes[at] = in.readUnsignedShort();
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 5, 6 -> {
                    in.skipNBytes(8);
                    at++;
                }
                default -> in.skipNBytes(4);
            }
        }
        boolean isAbstract = Modifier.isAbstract(in.readUnsignedShort());
        String name = texts[classes[in.readUnsignedShort()]].replace('/', '.');
        Set<String> sources = new HashSet<>(Set.of(texts[classes[in.readUnsignedShort()]].replace('/', '.')));
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            sources.add(texts[classes[in.readUnsignedShort()]].replace('/', '.'));
        }
        Stream.of(texts)
                .filter(text -> text.startsWith("L") && text.endsWith(";"))
                .forEach(text ->
                        sources.add("@" + text.substring(1, text.length() - 1).replace('/', '.')));
        // A method suite() gives a class the tests of JUnit 3 too.
        if (List.of(texts).containsAll(List.of("suite", "()Ljunit/framework/Test;"))) {
            sources.add("junit.framework.TestCase");
        }
        return new ClassFacts(name, isAbstract, sources);
    }
}
