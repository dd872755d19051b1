package dev.berth.arquillian.internal.extension;

import dev.berth.arquillian.internal.BridgeContainer;

/** Drops two of Arquillian's warnings that are untrue of the bridge. */
final class MisleadingWarnings {
    /** The logging system forgets a logger, and its filter, unless somebody holds it. */
    private static final java.util.logging.Logger PROPERTIES =
            java.util.logging.Logger.getLogger("org.jboss.arquillian.container.impl.MapObject");

    private static final java.util.logging.Logger KILL =
            java.util.logging.Logger.getLogger("org.jboss.arquillian.container.impl.DefaultServerKillProcessor");

    private MisleadingWarnings() {}

    static void silence() {
        // Arquillian calls every property unused, and prints it with its value.
        PROPERTIES.setFilter(
                entry -> !String.valueOf(entry.getMessage()).contains(BridgeContainer.NoConfiguration.class.getName()));
        // It says that a kill is only a stop.
        KILL.setFilter(entry -> false);
    }
}
