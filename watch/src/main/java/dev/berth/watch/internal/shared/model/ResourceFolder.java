package dev.berth.watch.internal.shared.model;

import java.nio.file.Path;

/**
 * A folder of resources, and where they go.
 *
 * @param isCopiedWhole whether all of its files go there, and unchanged
 */
public record ResourceFolder(Path source, Path target, boolean isCopiedWhole) {
    public Path targetOf(Path file) {
        return target.resolve(source.relativize(file));
    }
}
