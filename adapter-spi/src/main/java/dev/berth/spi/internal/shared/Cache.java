package dev.berth.spi.internal.shared;

import java.nio.file.Path;
import java.util.stream.Stream;

/** The folder in which a user's builds share what is expensive to get. */
public final class Cache {
    private Cache() {}

    /** Returns the folder, which need not exist. */
    public static Path root() {
        return rootFor(Path.of(""));
    }

    /** Returns the folder as a JVM sees it that works in the given one, where a relative setting starts. */
    public static Path rootFor(Path workingFolder) {
        return Stream.of(System.getProperty("berth.cache"), System.getenv("BERTH_CACHE"))
                .filter(value -> value != null && !value.isBlank())
                .findFirst()
                .map(workingFolder::resolve)
                .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache", "berth"))
                .toAbsolutePath()
                .normalize();
    }
}
