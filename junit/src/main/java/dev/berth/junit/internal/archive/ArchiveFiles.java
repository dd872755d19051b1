package dev.berth.junit.internal.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.berth.spi.internal.shared.StoredZip;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.ArchiveAsset;
import org.jboss.shrinkwrap.api.asset.Asset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** A copy of an archive's files, so that the user's own archive, which may be shared, is never changed. */
public final class ArchiveFiles {

    private static final byte[] NOTHING = {};

    private final String name;
    /** A folder's path ends in a slash. */
    private final NavigableMap<String, byte[]> files = new TreeMap<>();

    ArchiveFiles(String name) {
        this.name = name;
    }

    public static ArchiveFiles of(Archive<?> archive) {
        ArchiveFiles copy = new ArchiveFiles(fileName(archive));
        archive.getContent().forEach((path, node) -> {
            Asset asset = node.getAsset();
            String relative = path.get().substring(1);
            copy.put(asset == null ? relative + "/" : relative, asset == null ? NOTHING : read(asset, relative));
        });
        return copy;
    }

    /** A copy of the same name and kind, which can be changed although the user's archive may be a constant. */
    public static Archive<?> copyOf(Archive<?> archive) {
        if (archive instanceof WebArchive) {
            return ShrinkWrap.create(WebArchive.class, archive.getName()).merge(archive);
        }
        return archive instanceof EnterpriseArchive
                ? ShrinkWrap.create(EnterpriseArchive.class, archive.getName()).merge(archive)
                : ShrinkWrap.create(JavaArchive.class, archive.getName()).merge(archive);
    }

    public static String fileName(Archive<?> archive) {
        String extension =
                archive instanceof WebArchive ? ".war" : archive instanceof EnterpriseArchive ? ".ear" : ".jar";
        return archive.getName().matches("(?i).*\\.[jwer]ar") ? archive.getName() : archive.getName() + extension;
    }

    private static byte[] read(Asset asset, String path) {
        if (asset instanceof ArchiveAsset nested) {
            return of(nested.getArchive()).toZip();
        }
        try (InputStream in = asset.openStream()) {
            return in == null ? NOTHING : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + path + " of the archive", e);
        }
    }

    /** Returns a copy under the given name. */
    public ArchiveFiles named(String newName) {
        ArchiveFiles copy = new ArchiveFiles(newName);
        copy.files.putAll(files);
        return copy;
    }

    public String name() {
        return name;
    }

    public boolean is(String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith("." + extension);
    }

    String baseName() {
        return name.substring(0, name.lastIndexOf('.'));
    }

    public void put(String path, byte[] bytes) {
        files.put(path, bytes);
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            files.putIfAbsent(path.substring(0, slash + 1), NOTHING);
        }
    }

    NavigableMap<String, byte[]> files() {
        return files;
    }

    List<String> paths(String regex) {
        return files.keySet().stream()
                .filter(Pattern.compile(regex).asMatchPredicate())
                .toList();
    }

    /** Opens an archive within this one. */
    ArchiveFiles nested(String path) {
        ArchiveFiles nested = new ArchiveFiles(path);
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(requireNonNull(files.get(path))))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                nested.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(path + " in " + name + " is no ZIP file", e);
        }
        return nested;
    }

    /** Whether the archive at a path has an entry; its name is searched for first, which spares unpacking most. */
    boolean nestedHas(String path, String entry) {
        return new String(requireNonNull(files.get(path)), ISO_8859_1)
                        .contains(new String(entry.getBytes(UTF_8), ISO_8859_1))
                && nested(path).files.containsKey(entry);
    }

    public byte[] toZip() {
        return StoredZip.of(files);
    }
}
