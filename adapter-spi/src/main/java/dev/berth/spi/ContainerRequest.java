package dev.berth.spi;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/** What an adapter is told about the container that it is to create. */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class ContainerRequest {

    private final String name;
    private final Settings settings;

    private final List<Path> dependencies;

    private ContainerRequest(String name, Settings settings, List<Path> dependencies) {
        this.dependencies = List.copyOf(dependencies);
        this.name = requireNonNull(name, "name");
        this.settings = requireNonNull(settings, "settings");
    }

    /** Returns a request for a container with the given name and settings. */
    public static ContainerRequest of(String name, Settings settings) {
        return new ContainerRequest(name, settings, List.of());
    }

    /** Returns a copy with the jars that the container's own dependencies resolve to. */
    public ContainerRequest withDependencies(List<Path> jars) {
        return new ContainerRequest(name, settings, jars);
    }

    /** Returns the jars that an embedded server takes in preference to those of the test class path. */
    public List<Path> dependencies() {
        return dependencies;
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
