package dev.berth.support.lifecycle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.berth.spi.Content;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.NoVerdictException;
import dev.berth.spi.internal.shared.JarWrapper;
import dev.berth.spi.internal.shared.StoredZip;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apiguardian.api.API;

/** The entries of an archive in memory, for a server that takes an upload. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class ZipArchive {
    /** The path of the manifest. */
    public static final String MANIFEST = "META-INF/MANIFEST.MF";

    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    /** Creates an archive without entries. */
    public ZipArchive() {}

    /**
     * Reads an archive.
     *
     * @throws DeploymentException if it is none
     */
    public static ZipArchive of(Content content) {
        try {
            return content instanceof Content.Folder folder ? ofFolder(folder.path()) : of(bytesOf(content));
        } catch (IOException e) {
            throw new NoVerdictException("it cannot be read: " + e, e);
        }
    }

    /**
     * Reads a ZIP file.
     *
     * @throws DeploymentException if it is none
     */
    public static ZipArchive of(byte[] bytes) {
        ZipArchive zip = new ZipArchive();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(requireWhole(bytes)))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                zip.put(entry.getName(), in.readAllBytes());
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new DeploymentException("it is no sound ZIP file: " + e.getMessage(), e);
        }
        return zip;
    }

    /**
     * Returns an archive as the bytes of a ZIP file, which are its own if it is one.
     *
     * @throws DeploymentException if it is no archive
     */
    public static byte[] bytesOf(Content content) {
        try {
            if (content instanceof Content.Resources) {
                throw new NoVerdictException("it describes resources, where an archive is needed");
            }
            if (content instanceof Content.ZipFile file) {
                return requireWhole(Files.readAllBytes(file.path()));
            }
            return content instanceof Content.ZipBytes bytes
                    ? requireWhole(bytes.open().readAllBytes())
                    : of(content).toBytes();
        } catch (IOException e) {
            throw new NoVerdictException("it cannot be read: " + e, e);
        }
    }

    /** Read as a stream, a file that was cut off would pass for a short one. */
    private static byte[] requireWhole(byte[] bytes) {
        int tail = Math.min(bytes.length, 0xFFFF + 22);
        if (!new String(bytes, bytes.length - tail, tail, ISO_8859_1).contains("PK\005\006")) {
            throw new DeploymentException("it is no sound ZIP file: its table of contents is missing");
        }
        return bytes;
    }

    private static ZipArchive ofFolder(Path root) throws IOException {
        ZipArchive zip = new ZipArchive();
        try (Stream<Path> paths = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            for (Path path : paths.skip(1).sorted().toList()) {
                String name = root.relativize(path).toString().replace(File.separatorChar, '/');
                boolean isFolder = Files.isDirectory(path);
                zip.put(isFolder ? name + "/" : name, isFolder ? new byte[0] : Files.readAllBytes(path));
            }
        }
        return zip;
    }

    /**
     * Returns a WAR as it is, and a JAR as the one library of a WAR.
     *
     * @param server its name, for the message about any other kind of content
     * @throws DeploymentException if the content is neither
     */
    public static Content asWar(DeploymentRequest request, String server) {
        return switch (request.extension()) {
            case "war" -> request.content();
            case "jar" ->
                new Content.ZipBytes(StoredZip.of(JarWrapper.warAround(request.name(), of(request.content()).entries)));
            default -> throw new NoVerdictException(server + " deploys WAR and JAR files only");
        };
    }

    /** Returns a WAR that has nothing but a {@code web.xml}. */
    public static byte[] warOf(String webXml) {
        ZipArchive war = new ZipArchive();
        war.put("WEB-INF/web.xml", webXml.getBytes(UTF_8));
        return war.toBytes();
    }

    /** Returns the entries' paths; that of a folder ends in a slash. */
    public List<String> paths() {
        return List.copyOf(entries.keySet());
    }

    /** Returns an entry's content. */
    public Optional<byte[]> get(String path) {
        return Optional.ofNullable(entries.get(path));
    }

    /** Adds or replaces an entry. */
    public void put(String path, byte[] content) {
        entries.put(path, content);
    }

    /** Adds a resource of a class loader, such as a class file, below a folder whose path ends in a slash. */
    public void putResource(String folder, String resource, ClassLoader loader) {
        try (InputStream in = requireNonNull(loader.getResourceAsStream(resource), resource)) {
            put(folder + resource, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the entries, uncompressed. */
    public byte[] toBytes() {
        return StoredZip.of(entries);
    }
}
