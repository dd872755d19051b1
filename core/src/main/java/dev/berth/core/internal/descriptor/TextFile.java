package dev.berth.core.internal.descriptor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.core.ConfigurationException;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A configuration file, decoded however its editor saved it. */
record TextFile(String name, String text) {

    static final int MAX_BYTES = 5 * 1024 * 1024;

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

    /** Finds the file that the property of the same name points to, else the one at the class path's root. */
    static Optional<TextFile> find(String standardName, Surroundings surroundings) {
        Optional<String> named = surroundings.nonBlankProperty(standardName);
        if (named.isEmpty()) {
            return resource(standardName, surroundings);
        }
        String location = named.get();
        return Optional.of(resource(location, surroundings)
                .or(() -> file(location))
                .orElseThrow(() -> new ConfigurationException("-D" + standardName + " names '" + location
                        + "', which is neither on the class path nor a file (the working directory is "
                        + Path.of("").toAbsolutePath() + ")")));
    }

    static Optional<TextFile> resource(String name, Surroundings surroundings) {
        return Optional.ofNullable(surroundings.classLoader().getResource(name)).map(url -> read(name, url));
    }

    private static Optional<TextFile> file(String location) {
        try {
            Path path = Path.of(location);
            return Files.isRegularFile(path)
                    ? Optional.of(read(location, path.toUri().toURL()))
                    : Optional.empty();
        } catch (InvalidPathException | MalformedURLException e) {
            return Optional.empty();
        }
    }

    private static TextFile read(String location, URL url) {
        String name = location.substring(Math.max(location.lastIndexOf('/'), location.lastIndexOf('\\')) + 1);
        try (InputStream in = url.openStream()) {
            return decode(name, in.readNBytes(MAX_BYTES + 1));
        } catch (IOException e) {
            throw new ConfigurationException(name + ": cannot be read from " + url + ": " + e.getMessage(), e);
        }
    }

    static TextFile decode(String name, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw Origin.line(name, 1).error("the file is larger than the limit of 5 MB");
        }
        Charset charset = wideCharset(bytes).orElseGet(() -> narrowCharset(name, bytes));
        String text = charset.equals(WINDOWS_1252) ? decodeMixed(bytes) : new String(bytes, charset);
        // Some tools add a byte-order mark to a file that already has one.
        return new TextFile(name, text.replaceFirst("^(\uFEFF|\u00EF\u00BB\u00BF)+", ""));
    }

    /** A file that two editors have touched is UTF-8 but for some bytes, so each stretch is judged by itself. */
    private static String decodeMixed(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder utf8 = UTF_8.newDecoder();
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
        }
        return out.flip().toString();
    }

    /** Tells UTF-16 and UTF-32 by their mark or, without one, by the zero bytes of the first character. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return Optional.empty();
        }
        int start = ByteBuffer.wrap(bytes).getInt();
        String name = null;
        if (start >>> 16 == 0) {
            name = "UTF-32BE";
        } else if ((start & 0xFFFF) == 0) {
            name = "UTF-32LE";
        } else if (start >>> 16 == 0xFEFF || bytes[0] == 0) {
            name = "UTF-16BE";
        } else if (start >>> 16 == 0xFFFE || bytes[1] == 0) {
            name = "UTF-16LE";
        }
        return Optional.ofNullable(name).map(Charset::forName);
    }

    /** Legacy text is next to never valid UTF-8, so bytes that are valid were saved as UTF-8, whatever they declare. */
    private static Charset narrowCharset(String name, byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return UTF_8;
        } catch (CharacterCodingException notUtf8) {
            Matcher declared =
                    DECLARED_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 1024), ISO_8859_1));
            return declared.lookingAt() ? legacyCharset(name, declared.group(1)) : WINDOWS_1252;
        }
    }

    private static Charset legacyCharset(String name, String declared) {
        if (!Charset.isSupported(declared)) {
            throw Origin.line(name, 1).error("the encoding '" + declared + "' is unknown; save the file as UTF-8");
        }
        Charset charset = Charset.forName(declared);
        // These declarations outlive the editor that saved the file in its own code page.
        boolean stale =
                charset.name().startsWith("UTF-") || charset.name().equals("US-ASCII") || charset.equals(ISO_8859_1);
        return stale ? WINDOWS_1252 : charset;
    }
}
