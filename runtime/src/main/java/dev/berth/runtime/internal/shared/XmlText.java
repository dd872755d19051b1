package dev.berth.runtime.internal.shared;

import java.util.regex.Pattern;

/**
 * Writes text so that an XML parser reads the same back. The JDK's {@code XMLStreamWriter} does not: it leaves line
 * breaks in attributes, and characters that XML forbids, as they are.
 */
public final class XmlText {
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private XmlText() {}

    /** XML has no way to hold most control characters. */
    public static boolean canHold(String text) {
        return !FORBIDDEN.matcher(text).find();
    }

    /** For an element's content. What XML cannot hold becomes the replacement character. */
    public static String escape(String text) {
        return FORBIDDEN
                .matcher(text)
                .replaceAll("\uFFFD")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\r", "&#13;");
    }

    /** For an attribute's value, between double quotes. */
    public static String escapeAttribute(String text) {
        return escape(text).replace("\n", "&#10;").replace("\t", "&#9;");
    }
}
