package dev.berth.junit.internal.archive;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/** Writes an archive where the user can look at it. */
public final class ArchiveExport {

    private ArchiveExport() {}

    /** Replaces whatever an earlier export left at the target. */
    public static void write(ArchiveFiles archive, Path location, boolean exploded) {
        Path target = location.toAbsolutePath().normalize();
        try {
            delete(target);
            Files.createDirectories(exploded ? target : requireNonNull(target.getParent()));
            if (exploded) {
                writeFiles(archive, target);
            } else {
                Files.write(target, archive.toZip());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot export " + archive.name() + " to " + target + "; check deploymentExportPath", e);
        }
    }

    private static void writeFiles(ArchiveFiles archive, Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : archive.files().entrySet()) {
            Path path = folder.resolve(file.getKey()).normalize();
            if (!path.startsWith(folder)) {
                throw new IOException("The entry " + file.getKey() + " leads out of the archive");
            }
            if (file.getKey().endsWith("/")) {
                Files.createDirectories(path);
            } else {
                Files.write(path, file.getValue());
            }
        }
    }

    private static void delete(Path target) throws IOException {
        if (Files.exists(target)) {
            try (Stream<Path> paths = Files.walk(target)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
