package dev.berth.spi.internal.shared;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Writes archives uncompressed, which is quicker for both sides than the bytes saved are worth. */
public final class StoredZip {
    private StoredZip() {}

    /** Takes the entries by their paths, of which a folder's ends in a slash. */
    public static byte[] of(Map<String, byte[]> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(entries.entrySet().stream()
                .mapToInt(entry ->
                        ZipFile.LOCHDR + ZipFile.CENHDR + 2 * entry.getKey().length() + entry.getValue().length)
                .reduce(ZipFile.ENDHDR, Math::addExact));
        // JarInputStream finds a manifest only at the start.
        Comparator<String> manifestFirst = Comparator.comparing(path -> !path.equals(JarFile.MANIFEST_NAME));
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String path : entries.keySet().stream().sorted(manifestFirst).toList()) {
                byte[] content = requireNonNull(entries.get(path));
                CRC32 checksum = new CRC32();
                checksum.update(content);
                ZipEntry entry = new ZipEntry(path);
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(content.length);
                entry.setCrc(checksum.getValue());
                zip.putNextEntry(entry);
                zip.write(content);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
