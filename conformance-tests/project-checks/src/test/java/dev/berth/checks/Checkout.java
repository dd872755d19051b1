package dev.berth.checks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;

/** The project's own files. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("project.root"));

    private Checkout() {}

    static String read(Path file) {
        try {
            return Files.readString(ROOT.resolve(file)).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Path> list(String folder, String glob) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(ROOT.resolve(folder), glob)) {
            return StreamSupport.stream(files.spliterator(), false).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
