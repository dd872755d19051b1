package dev.berth.spi.internal.shared;

import dev.berth.spi.LocalAccess;
import java.util.Optional;

/**
 * The way into a deployment whose classes are those of the test class path, so that a test instance which the client
 * has made can run in it. A container gives it out if its setting {@link #SETTING} is true.
 */
public interface InPlaceAccess extends LocalAccess {
    /** The name of that setting. */
    String SETTING = "flat";

    /** Begins a request on this thread, in the deployment's one session, and returns what ends it. */
    Runnable enter();

    /** Returns the deployment's own object of the given type, such as its bean manager. */
    <T> Optional<T> handle(Class<T> type);
}
