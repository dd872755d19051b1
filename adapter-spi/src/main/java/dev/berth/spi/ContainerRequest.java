package dev.berth.spi;

import static java.util.Objects.requireNonNull;

/** What an adapter is told about the container that it is to create. */
public final class ContainerRequest {

    private final String name;
    private final Settings settings;

    private ContainerRequest(String name, Settings settings) {
        this.name = requireNonNull(name, "name");
        this.settings = requireNonNull(settings, "settings");
    }

    /** Returns a request for a container with the given name and settings. */
    public static ContainerRequest of(String name, Settings settings) {
        return new ContainerRequest(name, settings);
    }

    /** Returns the container's qualifier, for messages and file names. */
    public String name() {
        return name;
    }

    /** Returns the values, already validated, of the settings that the adapter declares. */
    public Settings settings() {
        return settings;
    }
}
