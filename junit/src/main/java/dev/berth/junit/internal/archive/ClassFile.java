package dev.berth.junit.internal.archive;

import dev.berth.junit.internal.ConstantPool;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A class file on the class path, and the classes that it names. */
final class ClassFile {

    private static final Pattern DESCRIBED_TYPE = Pattern.compile("L([^\\s;<>()\\[:.]+)[;<]");
    /** As in {@code @MethodSource("com.acme.Samples#all")}. */
    private static final Pattern MEMBER_REFERENCE = Pattern.compile("([\\w$]+(?:\\.[\\w$]+)+)#\\w.*");

    private final byte[] bytes;
    private final Set<String> references = new TreeSet<>();
    private final Set<String> namedInAnnotations = new TreeSet<>();
    private final Set<String> texts = new TreeSet<>();

    ClassFile(byte[] bytes) {
        this.bytes = bytes;
        try {
            readConstants(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException notAClassFile) {
            // The server says so, if anything loads it.
            references.clear();
        }
    }

    static String pathOf(String className) {
        return className.replace('.', '/') + ".class";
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

    byte[] bytes() {
        return bytes;
    }

    Set<String> references() {
        return references;
    }

    Set<String> namedInAnnotations() {
        return namedInAnnotations;
    }

    Set<String> texts() {
        return texts;
    }

    private void readConstants(DataInputStream in) throws IOException {
        ConstantPool pool = new ConstantPool(in);
        pool.classNames().filter(name -> !name.startsWith("[")).forEach(references::add);
        pool.texts().forEach(this::readText);
    }

    private void readText(String text) {
        texts.add(text);
        if (text.indexOf(';') >= 0) {
            DESCRIBED_TYPE
                    .matcher(text)
                    .results()
                    .forEach(type -> references.add(type.group(1).replace('/', '.')));
        }
        if (text.indexOf('#') >= 0 && text.length() < 1000) {
            Matcher member = MEMBER_REFERENCE.matcher(text);
            if (member.matches()) {
                namedInAnnotations.add(member.group(1));
            }
        }
    }
}
