package dev.berth.junit.spi;

import java.util.Map;
import org.apiguardian.api.API;

/** An extension that gets the properties of an {@code <extension>} in the descriptor. */
@API(status = API.Status.STABLE, since = "0.1.0")
public interface Configurable {
    /** Returns the qualifier of its {@code <extension>}; by default the simple name of its class. */
    default String qualifier() {
        return getClass().getSimpleName();
    }

    /** Takes the properties, of which there may be none, before any other use. */
    default void configure(Map<String, String> properties) {}
}
