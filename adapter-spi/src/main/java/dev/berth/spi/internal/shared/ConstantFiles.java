package dev.berth.spi.internal.shared;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Writes files whose path stands for their content, and which several JVMs may want at once. */
public final class ConstantFiles {
    private ConstantFiles() {}

    /**
     * Writes the file unless it is there. No reader sees a part of it.
     *
     * @param scratch a folder on the same file system, which no reader lists
     */
    public static void write(Path file, Path scratch, Supplier<byte[]> content) {
        try {
            if (!Files.exists(file)) {
                Files.createDirectories(requireNonNull(file.getParent()));
                Path whole = Files.write(Files.createTempFile(scratch, "berth", ".part"), content.get());
                try {
                    Files.move(whole, file);
                } catch (FileAlreadyExistsException byAnotherJvm) {
                    Files.delete(whole);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file, e);
        }
    }
}
