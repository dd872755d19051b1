package dev.berth.core.internal.descriptor;

import dev.berth.core.ConfigurationException;

/** Where a value was written, such as {@code arquillian.xml:12}; every message about the value starts with it. */
public record Origin(String place) {

    static Origin line(String file, int line) {
        return new Origin(file + ":" + line);
    }

    String says(String problem) {
        return place + ": " + problem;
    }

    ConfigurationException error(String problem) {
        return new ConfigurationException(says(problem));
    }

    @Override
    public String toString() {
        return place;
    }
}
