package dev.berth.junit.internal.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** A class file, and the classes that it names. */
final class ClassFile {
    static final String SUFFIX = ".class";

    private static final int UTF8_CONSTANT = 1;
    private static final int CLASS_CONSTANT = 7;
    private static final int MAJOR_VERSION = 7;
    private static final Pattern DESCRIBED_TYPE = Pattern.compile("L([^\\s;<>()\\[:.]+)[;<]");
    /** As in {@code @MethodSource("com.acme.Samples#all")}. */
    private static final Pattern MEMBER_REFERENCE = Pattern.compile("([\\w$]+(?:\\.[\\w$]+)+)#\\w.*");

    private final byte[] bytes;
    private final Set<String> references = new HashSet<>();
    private final Set<String> namedInAnnotations = new TreeSet<>();

    ClassFile(byte[] bytes) {
        this.bytes = bytes;
        try {
            readConstants(readerOf(bytes));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException notAClassFile) {
            // The server says so, if anything loads it.
            references.clear();
        }
    }

    static String pathOf(String className) {
        return className.replace('.', '/') + SUFFIX;
    }

    static String nameOf(String path) {
        return path.substring(0, path.length() - SUFFIX.length()).replace('/', '.');
    }

    static byte[] bytesOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file, e);
        }
    }

    static byte[] bytesOf(URL resource) {
        try (InputStream in = resource.openStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + resource, e);
        }
    }

    /** Whether an ASCII text stands in the bytes, which is quicker to learn than what they mean. */
    static boolean mentions(byte[] bytes, String text) {
        return new String(bytes, ISO_8859_1).contains(text);
    }

    /** The classes in a descriptor or a generic signature. */
    static Stream<String> typesIn(String descriptor) {
        return DESCRIBED_TYPE
                .matcher(descriptor)
                .results()
                .map(type -> type.group(1).replace('/', '.'));
    }

    /** ASM refuses a release of Java that is newer than itself, though what Berth reads has not changed. */
    static ClassReader readerOf(byte[] bytes) {
        byte[] known = bytes.clone();
        known[MAJOR_VERSION] = (byte) Math.min(Byte.toUnsignedInt(bytes[MAJOR_VERSION]), Opcodes.V16);
        return new ClassReader(known);
    }

    /** Passes a class through a visitor, which must keep the frames and the stack's size right. */
    static byte[] rewrite(byte[] bytes, UnaryOperator<ClassVisitor> change) {
        ClassReader reader = readerOf(bytes);
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(change.apply(writer), 0);
        byte[] changed = writer.toByteArray();
        changed[MAJOR_VERSION] = bytes[MAJOR_VERSION];
        return changed;
    }

    byte[] bytes() {
        return bytes;
    }

    Set<String> references() {
        return references;
    }

    Set<String> namedInAnnotations() {
        return namedInAnnotations;
    }

    private void readConstants(ClassReader reader) throws IOException {
        char[] buffer = new char[reader.getMaxStringLength()];
        for (int index = 1; index < reader.getItemCount(); index++) {
            int at = reader.getItem(index);
            // The second half of a long or a double has no position.
            int tag = at == 0 ? 0 : reader.readByte(at - 1);
            if (tag == UTF8_CONSTANT) {
                readText(new DataInputStream(new ByteArrayInputStream(bytes, at, bytes.length - at)).readUTF());
            } else if (tag == CLASS_CONSTANT) {
                String name = reader.readUTF8(at, buffer);
                if (!name.startsWith("[")) {
                    references.add(name.replace('/', '.'));
                }
            }
        }
    }

    private void readText(String text) {
        if (text.indexOf(';') >= 0) {
            typesIn(text).forEach(references::add);
        }
        if (text.indexOf('#') >= 0 && text.length() < 1000) {
            Matcher member = MEMBER_REFERENCE.matcher(text);
            if (member.matches()) {
                namedInAnnotations.add(member.group(1));
            }
        }
    }
}
