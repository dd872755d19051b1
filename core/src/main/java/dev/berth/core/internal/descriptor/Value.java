package dev.berth.core.internal.descriptor;

import org.jspecify.annotations.Nullable;

/** Text as it was written, with its placeholders still in it. */
public record Value(String text, Origin origin) {

    private static final String ORIGINAL = "[ORIGINAL]";
    private static final int MAX_REPEATED = 100_000;

    /** Returns this value as the replacement of another, for which {@code [ORIGINAL]} stands. */
    Value replacing(@Nullable Value original) {
        String replaced = original == null ? "" : original.text;
        int copies = (text.length() - text.replace(ORIGINAL, "").length()) / ORIGINAL.length();
        if ((copies - 1L) * replaced.length() > MAX_REPEATED) {
            throw origin.error("repeating " + ORIGINAL + " adds more characters than the limit of " + MAX_REPEATED);
        }
        return new Value(text.replace(ORIGINAL, replaced), origin);
    }
}
