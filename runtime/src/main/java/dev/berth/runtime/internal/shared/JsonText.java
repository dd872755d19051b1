package dev.berth.runtime.internal.shared;

import java.util.HexFormat;

/** Writes text as a JSON string. */
public final class JsonText {
    private JsonText() {}

    /** The result is a string of YAML too. */
    public static String quote(String text) {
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
    public static boolean troublesYaml(int point) {
        return (point >= 0x7F && point <= 0x9F)
                || point == 0x2028
                || point == 0x2029
                || point == 0xFEFF
                || point == 0xFFFE
                || point == 0xFFFF
                || Character.getType(point) == Character.SURROGATE;
    }

    public static String escape(int point) {
        return "\\u" + HexFormat.of().toHexDigits((char) point);
    }
}
