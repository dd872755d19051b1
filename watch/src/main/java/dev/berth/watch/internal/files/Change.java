package dev.berth.watch.internal.files;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;

/**
 * A file whose content differs from an earlier one's.
 *
 * @param before the CRC-32 that it had, unless it is new
 */
public record Change(Path file, Optional<Long> before, boolean isRemoved) {
    public boolean isEdit() {
        return before.isPresent() && !isRemoved;
    }

    public String name() {
        return String.valueOf(file.getFileName());
    }

    public boolean isClass() {
        return name().endsWith(".class");
    }

    public boolean isInAny(Collection<Path> folders) {
        return folders.stream().anyMatch(file::startsWith);
    }
}
