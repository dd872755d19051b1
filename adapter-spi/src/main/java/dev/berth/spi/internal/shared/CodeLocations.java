package dev.berth.spi.internal.shared;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;

/** Finds where classes were loaded from. */
public final class CodeLocations {
    private CodeLocations() {}

    /** Returns the jar or folder of a class that is not the JDK's. */
    public static Path of(Class<?> type) {
        URL location = type.getProtectionDomain().getCodeSource().getLocation();
        try {
            return Path.of(location.toURI());
        } catch (URISyntaxException notEscaped) {
            return new File(location.getPath()).toPath();
        }
    }
}
