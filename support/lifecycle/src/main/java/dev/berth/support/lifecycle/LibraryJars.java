package dev.berth.support.lifecycle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Content;
import dev.berth.spi.DeploymentRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Installs each combination of test libraries once in a server, as one jar, since its parts must see each other. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class LibraryJars {
    private static final String SERVICES = "META-INF/services/";
    private static final Pattern OF_ONE_JAR = Pattern.compile("META-INF/([^/]+|maven/.*)|(.*/)?module-info\\.class");

    private final Map<String, String> installed = new HashMap<>();
    private final String prefix;
    private final BiFunction<String, ZipArchive, String> installer;

    /**
     * Starts with nothing installed.
     *
     * @param owner on a shared server, who is installing
     * @param installer puts a jar of the given name into the server, and returns how deployments refer to it
     */
    public LibraryJars(Optional<DeploymentOwner> owner, BiFunction<String, ZipArchive, String> installer) {
        this.prefix = owner.map(DeploymentOwner::toString).orElse("berth") + "-libraries-";
        this.installer = installer;
    }

    /** Returns the reference to the libraries that a deployment needs, if it needs any. */
    public synchronized Optional<String> referenceFor(DeploymentRequest request) {
        Set<Path> locations = request.testLibraries().stream()
                .flatMap(library -> library.locations().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (locations.isEmpty()) {
            return Optional.empty();
        }
        String name =
                prefix + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt()) + ".jar";
        return Optional.of(installed.computeIfAbsent(
                locations.stream().map(LibraryJars::stampOf).collect(joining("\n")),
                absent -> installer.apply(name, merge(locations))));
    }

    /** Returns the references to all that was installed, and forgets them. */
    public synchronized List<String> drain() {
        List<String> references = List.copyOf(installed.values());
        installed.clear();
        return references;
    }

    /** A warm server outlives a build, which may change a library in place. */
    private static String stampOf(Path location) {
        try (Stream<Path> files = Files.walk(location)) {
            return location + " "
                    + files.map(Path::toFile)
                            .mapToLong(file -> file.lastModified() + file.length())
                            .sum();
        } catch (IOException e) {
            throw new ContainerException("the test library " + location + " cannot be read: " + e, e);
        }
    }

    /** Returns one jar with the entries of some jars and folders. Service files are joined, and otherwise the first wins. */
    public static ZipArchive merge(Collection<Path> locations) {
        ZipArchive merged = new ZipArchive();
        merged.put(ZipArchive.MANIFEST, "Manifest-Version: 1.0\r\nMulti-Release: true\r\n\r\n".getBytes(UTF_8));
        for (Path location : locations) {
            ZipArchive part = ZipArchive.of(
                    Files.isDirectory(location) ? new Content.Folder(location) : new Content.ZipFile(location));
            for (String path : part.paths()) {
                byte[] content = part.get(path).orElseThrow();
                Optional<byte[]> earlier = merged.get(path);
                if (earlier.isEmpty() && !OF_ONE_JAR.matcher(path).matches()) {
                    merged.put(path, content);
                } else if (earlier.isPresent() && path.startsWith(SERVICES) && !path.endsWith("/")) {
                    merged.put(
                            path,
                            (new String(earlier.get(), UTF_8) + "\n" + new String(content, UTF_8)).getBytes(UTF_8));
                }
            }
        }
        return merged;
    }
}
