package dev.berth.persistence.internal.files;

import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/** A line of a file, or the whole file if the line is 0. */
public record FilePosition(String file, long line) {
    public FilePosition at(long otherLine) {
        return new FilePosition(file, otherLine);
    }

    public ExtensionConfigurationException wrong(String problem) {
        return new ExtensionConfigurationException(this + ": " + problem);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line;
    }
}
