package dev.berth.checks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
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

    static Stream<Path> javaFilesIn(Path folder) {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".java")).sorted().toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether this build has had all runs. */
    static boolean isFullBuild() {
        return Boolean.getBoolean("build.full");
    }

    /** A result of an earlier build proves nothing. */
    static boolean isOfThisBuild(Path result) {
        return result.toFile().lastModified()
                >= Instant.parse(System.getProperty("build.started")).toEpochMilli();
    }

    static List<Path> list(String folder, String glob) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(ROOT.resolve(folder), glob)) {
            return StreamSupport.stream(files.spliterator(), false).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
