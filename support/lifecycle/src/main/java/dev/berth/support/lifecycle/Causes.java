package dev.berth.support.lifecycle;

import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Puts a failure into words for the first line of an error. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class Causes {

    private static final int MAX_DEPTH = 50;

    private Causes() {}

    /** Returns the failure and, where that does not say it already, its deepest cause. */
    public static String describe(Throwable thrown) {
        Throwable root = Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(MAX_DEPTH)
                .reduce(thrown, (outer, inner) -> inner);
        String text = thrown.toString();
        return text.contains(String.valueOf(root.getMessage())) || root.equals(thrown)
                ? text
                : text + "\nCaused by " + root;
    }
}
