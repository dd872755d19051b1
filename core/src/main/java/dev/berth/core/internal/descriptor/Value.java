package dev.berth.core.internal.descriptor;

import org.jspecify.annotations.Nullable;

/** Text as it was written, with its placeholders still in it. */
public record Value(String text, Origin origin) {

    /** Returns this value as the replacement of another, for which {@code [ORIGINAL]} stands. */
    Value replacing(@Nullable Value original) {
        return new Value(text.replace("[ORIGINAL]", original == null ? "" : original.text), origin);
    }
}
