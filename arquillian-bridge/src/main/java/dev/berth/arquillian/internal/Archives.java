package dev.berth.arquillian.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.berth.core.internal.shared.util.KnownLibrary;
import dev.berth.spi.Content;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.TestLibrary;
import dev.berth.spi.internal.shared.BuildOutput;
import dev.berth.spi.internal.shared.JarWrapper;
import dev.berth.spi.internal.shared.StoredZip;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.asset.ArchiveAsset;
import org.jboss.shrinkwrap.api.asset.Asset;
import org.jboss.shrinkwrap.api.asset.ClassAsset;
import org.jboss.shrinkwrap.api.asset.ClassLoaderAsset;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** Turns the archives that Arquillian has packaged into requests. */
final class Archives {
    /** The servlet protocol's wrapper around a jar. */
    private static final Pattern WRAPPER = Pattern.compile("test-[\\p{XDigit}-]{36}\\.war");

    /** Arquillian's own libraries are the same objects in every archive, and are most of each. */
    private static final Map<Asset, byte[]> FROM_CLASS_PATH = Collections.synchronizedMap(new WeakHashMap<>());

    private Archives() {}

    /**
     * Makes the request for an archive that Arquillian has packaged around the original one.
     *
     * @param borrowsLibraries whether assertion libraries come from the class path, as they do on Arquillian's embedded adapters
     * @param sharesFramework whether Arquillian and JUnit are installed once in the server, where the archive allows it
     */
    static DeploymentRequest request(
            Archive<?> archive, Archive<?> original, boolean borrowsLibraries, boolean sharesFramework) {
        Optional<SharedFramework> framework = sharesFramework
                ? SharedFramework.takenFrom(archive, BuildOutput.reports().resolve("libraries"))
                : Optional.empty();
        Map<String, byte[]> files = framework.map(SharedFramework::files).orElseGet(() -> filesOf(archive));
        String name = withExtension(archive);
        if (WRAPPER.matcher(name).matches()) {
            // With these the module has the JNDI names and the descriptors that the jar would have had by itself.
            name = withExtension(original).replaceFirst("\\.\\w+$", ".war");
            files.putAll(JarWrapper.moduleDescriptorsOf(filesOf(original)));
        }
        byte[] zip = StoredZip.of(files);
        List<TestLibrary> libraries = new ArrayList<>(borrowsLibraries ? missingLibraries(zip) : List.of());
        framework.map(SharedFramework::library).ifPresent(libraries::add);
        return DeploymentRequest.of(name, new Content.ZipBytes(zip)).withTestLibraries(libraries);
    }

    private static String withExtension(Archive<?> archive) {
        String extension =
                archive instanceof WebArchive ? ".war" : archive instanceof EnterpriseArchive ? ".ear" : ".jar";
        return archive.getName().matches("(?i).*\\.[jwers]ar") ? archive.getName() : archive.getName() + extension;
    }

    /** Entries are stored, so the names that classes use and the names of the entries stand in the bytes. */
    private static List<TestLibrary> missingLibraries(byte[] zip) {
        String text = new String(zip, ISO_8859_1);
        return KnownLibrary.FOR_ASSERTIONS.stream()
                .filter(library -> text.contains(library.trigger().replace('.', '/'))
                        && !text.contains(library.landmarks().get(0).replace('.', '/') + ".class"))
                .map(library -> library.locate(Thread.currentThread().getContextClassLoader()))
                .toList();
    }

    static Map<String, byte[]> filesOf(Archive<?> archive) {
        Map<String, byte[]> files = new TreeMap<>();
        forEachEntry(archive, (path, asset) -> files.put(path, bytesOf(asset)));
        return files;
    }

    /** A folder's path ends in a slash, and its content is empty. */
    static void forEachEntry(Archive<?> archive, BiConsumer<String, Asset> action) {
        archive.getContent().forEach((path, node) -> {
            Asset asset = node.getAsset();
            action.accept(
                    path.get().substring(1) + (asset == null ? "/" : ""), asset == null ? EmptyAsset.INSTANCE : asset);
        });
    }

    static byte[] bytesOf(Asset asset) {
        if (asset instanceof ArchiveAsset nested) {
            return StoredZip.of(filesOf(nested.getArchive()));
        }
        return asset instanceof ClassAsset || asset instanceof ClassLoaderAsset
                ? FROM_CLASS_PATH.computeIfAbsent(asset, Archives::read)
                : read(asset);
    }

    private static byte[] read(Asset asset) {
        try (InputStream in = asset.openStream()) {
            return in == null ? new byte[0] : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
