package dev.berth.arquillian.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.berth.spi.TestLibrary;
import dev.berth.spi.internal.shared.ConstantFiles;
import dev.berth.spi.internal.shared.StoredZip;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.asset.ArchiveAsset;

/**
 * Takes the classes of Arquillian and JUnit out of a WAR, so that a server loads and compiles them once for all.
 * Service files, enrichers and extensions stay, since they must see the application's classes.
 *
 * @param files the entries of the WAR without those classes
 */
record SharedFramework(Map<String, byte[]> files, TestLibrary library) {
    private static final Pattern FRAMEWORK_JAR = Pattern.compile("WEB-INF/lib/arquillian-(core|junit5?)\\.jar");

    /** An embedded server takes these from the test JVM, as it does for a {@code @BerthTest} that runs beside. */
    private static final List<String> BORROWABLE = List.of(
            "org.junit.", "junit.", "org.opentest4j.", "org.apiguardian.", "org.hamcrest.", "org.jboss.shrinkwrap.");

    private static final List<String> FOLDERS = Stream.concat(
                    BORROWABLE.stream(),
                    Stream.of("config", "container", "core", "test", "junit", "junit5")
                            .map(name -> "org.jboss.arquillian." + name + "."))
            .map(name -> name.replace('.', '/'))
            .toList();

    /** Extensions ask it whether a class exists, and it asks its own loader. */
    private static final String CLASS_PROBE = "org/jboss/arquillian/core/spi/LoadableExtension$Validate.class";

    /** Arquillian looks for this one service with its own loader. */
    private static final String BOOT_SERVICE = "META-INF/services/org.jboss.arquillian.core.spi.ExtensionLoader";

    /** Returns nothing for another kind of archive, or for a WAR that has a copy or a part of the framework elsewhere. */
    static Optional<SharedFramework> takenFrom(Archive<?> war, Path folder) {
        if (war.getContent(
                        path -> FRAMEWORK_JAR.matcher(path.get().substring(1)).matches())
                .isEmpty()) {
            return Optional.empty();
        }
        Map<String, byte[]> shared = new TreeMap<>();
        Map<String, byte[]> files = new TreeMap<>();
        Map<String, byte[]> remainders = new TreeMap<>();
        Archives.forEachEntry(war, (path, asset) -> {
            if (asset instanceof ArchiveAsset jar && FRAMEWORK_JAR.matcher(path).matches()) {
                remainders.put(path, split(Archives.filesOf(jar.getArchive()), shared));
            } else {
                files.put(path, Archives.bytesOf(asset));
            }
        });
        if (!shared.containsKey(BOOT_SERVICE) || overlaps(files, shared.keySet())) {
            return Optional.empty();
        }
        files.putAll(remainders);
        List<String> borrowable = BORROWABLE.stream()
                .filter(name -> shared.keySet().stream().anyMatch(path -> path.startsWith(name.replace('.', '/'))))
                .toList();
        return Optional.of(new SharedFramework(files, new TestLibrary(List.of(write(shared, folder)), borrowable)));
    }

    private static byte[] split(Map<String, byte[]> jar, Map<String, byte[]> shared) {
        Map<String, byte[]> remainder = new TreeMap<>();
        jar.forEach((path, bytes) -> {
            boolean isShared = !path.equals(CLASS_PROBE) && FOLDERS.stream().anyMatch(path::startsWith);
            (isShared ? shared : remainder).put(path, bytes);
            if (path.equals(BOOT_SERVICE)) {
                shared.put(path, bytes);
            }
        });
        return StoredZip.of(remainder);
    }

    /** ShrinkWrap's API remembers the first loader in which it has found an implementation, so any part of it counts. */
    private static boolean overlaps(Map<String, byte[]> files, Set<String> shared) {
        Set<String> packages = shared.stream()
                .filter(path -> path.endsWith(".class"))
                .map(SharedFramework::folderOf)
                .collect(toSet());
        return files.entrySet().stream()
                .flatMap(file -> file.getKey().matches("(?i)WEB-INF/lib/[^/]+\\.jar")
                        ? namesIn(file.getValue()).stream()
                        : Stream.of(file.getKey().replaceFirst("^WEB-INF/(classes|lib/[^/]+)/", "")))
                .filter(path -> path.endsWith(".class"))
                .anyMatch(path -> packages.contains(folderOf(path)) || path.startsWith("org/jboss/shrinkwrap/"));
    }

    private static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** Looks for the entries of a ZIP file's directory, since going through the entries would inflate them all. */
    private static List<String> namesIn(byte[] zip) {
        ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        List<String> names = new ArrayList<>();
        for (int at = 0; at + ZipFile.CENHDR <= zip.length; at++) {
            if (zip[at] == 'P' && bytes.getInt(at) == ZipFile.CENSIG) {
                int length = Math.min(bytes.getChar(at + ZipFile.CENNAM), zip.length - at - ZipFile.CENHDR);
                names.add(new String(zip, at + ZipFile.CENHDR, length, UTF_8));
            }
        }
        return names;
    }

    /** The same content has the same file, so that a warm server need not install it again. */
    private static Path write(Map<String, byte[]> entries, Path folder) {
        CRC32 sum = new CRC32();
        entries.forEach((path, bytes) -> {
            sum.update(path.getBytes(UTF_8));
            sum.update(bytes);
        });
        Path jar = folder.resolve("arquillian-" + entries.size() + "-" + Long.toHexString(sum.getValue()) + ".jar")
                .toAbsolutePath();
        ConstantFiles.write(jar, folder, () -> StoredZip.of(entries));
        return jar;
    }
}
