package dev.berth.support.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.Content;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.NoVerdictException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apiguardian.api.API;

/** Copies, unpacks and deletes folders. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class Folders {

    private static final Logger LOG = System.getLogger("dev.berth");

    private Folders() {}

    /**
     * Puts an archive's files into a folder.
     *
     * @throws DeploymentException if it is no archive
     */
    public static void unpack(Content content, Path destination) {
        Path target = destination.toAbsolutePath().normalize();
        try {
            Files.createDirectories(target);
            if (content instanceof Content.Folder folder) {
                copy(folder.path(), target, path -> true);
            } else if (content instanceof Content.Resources resources) {
                Files.writeString(target.resolve("resources.xml"), resources.xml());
            } else if (content instanceof Content.ZipFile file) {
                unzip(file.path(), target);
            } else if (content instanceof Content.ZipBytes bytes) {
                // Read as a stream, a damaged archive would pass for a short one.
                Path file = Files.createTempFile(requireNonNull(target.getParent()), "archive", ".zip");
                try (InputStream in = bytes.open()) {
                    Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
                    unzip(file, target);
                } finally {
                    Files.delete(file);
                }
            }
        } catch (ZipException e) {
            throw new DeploymentException("it is no sound ZIP file: " + e.getMessage(), e);
        } catch (IOException | InvalidPathException e) {
            throw new NoVerdictException("it cannot be unpacked: " + e, e);
        }
    }

    /** Copies what is wanted of one folder into another; the copies can be written even if the originals cannot. */
    public static void copy(Path source, Path target, Predicate<Path> wanted) throws IOException {
        Files.createDirectories(target);
        try (Stream<Path> children = Files.list(source)) {
            for (Path child : children.filter(wanted).toList()) {
                Path copy = target.resolve(String.valueOf(child.getFileName()));
                if (Files.isDirectory(child)) {
                    copy(child, copy, wanted);
                } else {
                    Files.copy(child, copy).toFile().setWritable(true);
                }
            }
        }
    }

    /** Deletes a folder with all that is in it; what cannot be deleted is logged, since clean-up must go on. */
    public static void delete(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (NoSuchFileException gone) {
            // Somebody else was quicker.
        } catch (IOException | UncheckedIOException e) {
            LOG.log(Level.WARNING, () -> "Could not delete " + folder + ": " + e);
        }
    }

    private static void unzip(Path file, Path target) throws IOException {
        Map<String, String> firstSpellings = new HashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path path = target.resolve(entry.getName().replace('\\', '/').replaceFirst("^/+", ""))
                        .normalize();
                if (!path.startsWith(target)) {
                    throw new ZipException("the entry " + entry.getName() + " leads out of the archive");
                }
                Files.createDirectories(entry.isDirectory() ? path : requireNonNull(path.getParent()));
                if (!entry.isDirectory()) {
                    String other = firstSpellings.computeIfAbsent(
                            entry.getName().toLowerCase(Locale.ROOT), absent -> entry.getName());
                    if (!other.equals(entry.getName()) && Files.exists(path)) {
                        throw new IOException(
                                "this file system takes " + other + " and " + entry.getName() + " for one file");
                    }
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, path, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }
}
