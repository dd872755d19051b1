package dev.berth.persistence.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/** A resource as text, whose lines all end in a line feed, however it was saved. */
public record TextFile(String path, String text) {
    public static final int MAX_BYTES = 32 * 1024 * 1024;

    private static final Pattern DECLARED =
            Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']((?i:iso|windows|cp|shift|euc|gb|big|koi)[\\w-]*)");

    /** Returns the path of a resource that is named under a folder or from the root. */
    public static Optional<String> locate(String folder, String name, ClassLoader loader) {
        return candidates(folder, name).stream()
                .filter(path -> !path.contains("../") && loader.getResource(path) != null)
                .findFirst();
    }

    public static TextFile read(String folder, String name, ClassLoader loader) {
        String path = locate(folder, name, loader)
                .orElseThrow(() -> new ExtensionConfigurationException(
                        "The class path has no " + String.join(" and no ", candidates(folder, name))));
        Place place = new Place(path, 0);
        try (InputStream in = requireNonNull(loader.getResourceAsStream(path))) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw place.wrong("it is larger than the limit of 32 MB. Split it into several files");
            }
            return of(path, bytes);
        } catch (IOException e) {
            throw place.wrong("it cannot be read: " + e);
        }
    }

    public static TextFile of(String path, byte[] bytes) {
        String text =
                decode(bytes).replaceFirst("^\uFEFF+", "").replace("\r\n", "\n").replace('\r', '\n');
        if (text.indexOf('\0') >= 0) {
            throw new Place(path, 0).wrong("it is no text file");
        }
        return new TextFile(path, text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text);
    }

    private static List<String> candidates(String folder, String name) {
        String path = name.replace('\\', '/');
        return path.startsWith("/") ? List.of(path.substring(1)) : List.of(folder + "/" + path, path);
    }

    private static String decode(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1);
        if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0")) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (start.startsWith("\u00FF\u00FE") || start.indexOf('\0') == 1) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("\u00FE\u00FF") || start.indexOf('\0') == 0) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            Matcher declared = DECLARED.matcher(start);
            return new String(
                    bytes,
                    Charset.forName(
                            declared.lookingAt() && Charset.isSupported(declared.group(1))
                                    ? declared.group(1)
                                    : "windows-1252"));
        }
    }

    public Place place() {
        return new Place(path, 0);
    }

    public static String extensionOf(String path) {
        return path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    public static String baseNameOf(String path) {
        return path.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
    }
}
