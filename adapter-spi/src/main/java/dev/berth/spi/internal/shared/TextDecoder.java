package dev.berth.spi.internal.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes a user's file however its editor saved it. */
public final class TextDecoder {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

    /** A character of several bytes in UTF-8, in bytes that are read as Latin-1; or else any byte beyond ASCII. */
    private static final Pattern BEYOND_ASCII = Pattern.compile(
            "([\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}|[\\xF0-\\xF4][\\x80-\\xBF]{3})|[\\x80-\\xFF]");

    /** The first bytes of accented Latin letters and of punctuation, which legacy text does not spell by chance. */
    private static final String WESTERN_STARTS = "\u00C2\u00C3\u00E2";

    private TextDecoder() {}

    /** Returns the text, without a byte-order mark. */
    public static String decode(byte[] bytes) {
        String text = wideCharset(bytes)
                .or(() -> isUtf8(bytes) ? Optional.of(UTF_8) : declaredCharset(bytes))
                .map(charset -> new String(bytes, charset))
                .orElseGet(() -> decodeWestern(bytes));
        // Some tools add a byte-order mark to a file that already has one.
        return text.replaceFirst("^(?:\uFEFF|\u00EF\u00BB\u00BF)++", "");
    }

    /** Returns an encoding in which the file's ASCII can be edited, and all else is written back as it was. */
    public static Charset losslessCharset(byte[] bytes) {
        return wideCharset(bytes)
                .or(() -> Optional.of(UTF_8))
                .filter(charset -> Arrays.equals(new String(bytes, charset).getBytes(charset), bytes))
                .orElse(ISO_8859_1);
    }

    /** Returns the encoding that an XML file declares, if its bytes need one and Java does not know that one. */
    public static Optional<String> unknownEncodingOf(byte[] bytes) {
        return declaredName(bytes)
                .filter(name -> !isKnown(name) && wideCharset(bytes).isEmpty() && !isUtf8(bytes));
    }

    /** Tells UTF-16 and UTF-32 by their mark or, without one, by the zero bytes of the first character. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
        String name = null;
        if (start.startsWith("\0\0")) {
            name = "UTF-32BE";
        } else if (start.startsWith("\0\0", 2)) {
            name = "UTF-32LE";
        } else if (start.startsWith("\u00FE\u00FF") || start.startsWith("\0")) {
            name = "UTF-16BE";
        } else if (start.startsWith("\u00FF\u00FE") || start.startsWith("\0", 1)) {
            name = "UTF-16LE";
        }
        return Optional.ofNullable(name).map(Charset::forName);
    }

    /** Legacy text is next to never valid UTF-8, so bytes that are valid were saved as UTF-8, whatever they declare. */
    private static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException notUtf8) {
            return false;
        }
    }

    /** A declaration of UTF-8, ASCII or Latin-1 outlives the editor that saved the file in its own code page. */
    private static Optional<Charset> declaredCharset(byte[] bytes) {
        return declaredName(bytes)
                .filter(TextDecoder::isKnown)
                .map(Charset::forName)
                .filter(charset -> !charset.name().matches("UTF-.*|US-ASCII|ISO-8859-1|windows-1252"));
    }

    private static Optional<String> declaredName(byte[] bytes) {
        Matcher declared = DECLARED_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 1024), ISO_8859_1));
        return declared.lookingAt() ? Optional.of(declared.group(1)) : Optional.empty();
    }

    private static boolean isKnown(String name) {
        return Character.isLetterOrDigit(name.charAt(0)) && Charset.isSupported(name);
    }

    /** A file that two editors have touched is UTF-8 in some stretches and Windows-1252 in others. */
    private static String decodeWestern(byte[] bytes) {
        String raw = new String(bytes, ISO_8859_1);
        boolean isMostlyUtf8 = BEYOND_ASCII
                        .matcher(raw)
                        .results()
                        .mapToInt(match -> match.group(1) == null ? -1 : 1)
                        .sum()
                > 0;
        return BEYOND_ASCII.matcher(raw).replaceAll(match -> {
            boolean isUtf8 = match.group(1) != null
                    && (isMostlyUtf8 || WESTERN_STARTS.indexOf(match.group().charAt(0)) >= 0);
            return new String(match.group().getBytes(ISO_8859_1), isUtf8 ? UTF_8 : WINDOWS_1252);
        });
    }
}
