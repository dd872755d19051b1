package dev.berth.persistence.internal.files;

import java.util.HexFormat;

/** Writes and compares JSON. */
public interface Json {
    /** Returns the same text for all spellings of one value. */
    String canonical(String json);

    /** The result is a string of YAML too. */
    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(point -> {
            if (point == '"' || point == '\\') {
                quoted.append('\\').appendCodePoint(point);
            } else if (point == '\n') {
                quoted.append("\\n");
            } else {
                quoted.append(point < ' ' || troublesYaml(point) ? escape(point) : Character.toString(point));
            }
        });
        return quoted.append('"').toString();
    }

    /** JSON may hold these as they are, but YAML refuses them or takes them for line breaks. */
    static boolean troublesYaml(int point) {
        return (point >= 0x7F && point <= 0x9F)
                || point == 0x2028
                || point == 0x2029
                || point == 0xFEFF
                || point == 0xFFFE
                || point == 0xFFFF
                || Character.getType(point) == Character.SURROGATE;
    }

    static String escape(int point) {
        return "\\u" + HexFormat.of().toHexDigits((char) point);
    }
}
