package dev.berth.junit.internal.archive;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Reads and writes the archives within an archive. */
final class Jars {
    private static final Pattern ARCHIVE = Pattern.compile("(?i).*\\.[jwr]ar");
    private static final Pattern SIGNATURE = Pattern.compile("(?i)META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

    /** Tells one content from another, so that a library in many deployments is read once. */
    record Fingerprint(int length, long crc32, long crc32c) {
        static Fingerprint of(byte[] jar) {
            return new Fingerprint(jar.length, sum(new CRC32(), jar), sum(new CRC32C(), jar));
        }

        private static long sum(Checksum checksum, byte[] bytes) {
            checksum.update(bytes);
            return checksum.getValue();
        }
    }

    private Jars() {}

    static boolean isArchive(String path) {
        return path.regionMatches(true, path.length() - 2, "ar", 0, 2)
                && ARCHIVE.matcher(path).matches();
    }

    static boolean isSignature(String path) {
        return SIGNATURE.matcher(path).matches();
    }

    /** The entries in their order; none if the archive is damaged, which is for the server to report. */
    static Map<String, byte[]> read(byte[] jar) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException | IllegalArgumentException damaged) {
            entries.clear();
        }
        return entries;
    }

    /** Compresses, since libraries are large. */
    static byte[] write(Map<String, byte[]> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
