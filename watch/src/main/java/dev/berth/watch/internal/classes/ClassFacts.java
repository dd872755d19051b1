package dev.berth.watch.internal.classes;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/**
 * What one class file holds. Classes are named as in {@code com/acme/Cart}.
 *
 * @param types the classes that it uses, in code, signatures and annotations
 * @param calls the methods that it calls, as in {@code java/lang/Class.forName}
 * @param texts all of its strings, the names of its members among them
 * @param signature changes whenever another source file could compile differently
 */
public record ClassFacts(
        String name, String sourceFile, Set<String> types, Set<String> calls, Set<String> texts, long signature) {
    private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([^;<>()\\[:. ]+)[;<]");
    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int METHOD = 10;
    private static final int INTERFACE_METHOD = 11;
    private static final int VERSION_AT = 7;

    /** Returns nothing for a file that is damaged, or still being written. */
    static Optional<ClassFacts> of(byte[] classFile) {
        try {
            byte[] bytes = classFile.clone();
            // ASM refuses a later version than it knows, though what is read here does not change.
            bytes[VERSION_AT] = (byte) Math.min(bytes[VERSION_AT], Opcodes.V17);
            return Optional.of(read(new ClassReader(bytes), bytes));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    private static ClassFacts read(ClassReader reader, byte[] bytes) throws IOException {
        Set<String> types = new HashSet<>();
        Set<String> calls = new HashSet<>();
        Set<String> texts = new HashSet<>();
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int index = 1; index < reader.getItemCount(); index++) {
            int at = reader.getItem(index);
            switch (at == 0 ? 0 : bytes[at - 1]) {
                case UTF8 ->
                    texts.add(new DataInputStream(new ByteArrayInputStream(bytes, at, bytes.length - at)).readUTF());
                case CLASS -> types.add(reader.readUTF8(at, buffer));
                case METHOD, INTERFACE_METHOD ->
                    calls.add(reader.readClass(at, buffer) + "."
                            + reader.readUTF8(reader.getItem(reader.readUnsignedShort(at + 2)), buffer));
                default -> {}
            }
        }
        types.removeIf(type -> type.startsWith("["));
        calls.removeIf(call -> call.startsWith("["));
        texts.stream()
                .filter(text -> text.indexOf(';') > 0)
                .forEach(text -> IN_DESCRIPTOR.matcher(text).results().forEach(type -> types.add(type.group(1))));
        SignatureDigest signature = new SignatureDigest();
        reader.accept(signature, ClassReader.SKIP_CODE);
        return new ClassFacts(reader.getClassName(), signature.sourceFile(), types, calls, texts, signature.value());
    }

    /** The names that may be classes which it needs: those it uses, those in its strings, and its package's. */
    Stream<String> mentions() {
        return Stream.of(
                        types.stream(),
                        texts.stream().map(ClassFacts::asClassName),
                        Stream.of(name.substring(0, name.lastIndexOf('/') + 1) + "package-info"))
                .flatMap(names -> names);
    }

    /** As in {@code com.acme.Samples#all} or {@code com/acme/Cart.class}. */
    private static String asClassName(String text) {
        int end = text.endsWith(".class") ? text.length() - ".class".length() : text.indexOf('#');
        return (end < 0 ? text : text.substring(0, end)).replace('.', '/');
    }
}
