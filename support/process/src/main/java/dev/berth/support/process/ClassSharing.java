package dev.berth.support.process;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.berth.spi.internal.shared.Cache;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Lets a server's JVM map its classes from an archive in the cache instead of loading them. An installation's second
 * run notes what it loads, and {@link ClassArchiver} writes the archive once that run has ended. A throwaway machine
 * has no second run, and so does no work in vain.
 */
final class ClassSharing {
    private static final Logger LOG = System.getLogger("dev.berth");
    private static final Set<Path> DUE = ConcurrentHashMap.newKeySet();

    private final Path javaHome;
    private final Path archive;
    private final Path notes;

    ClassSharing(Path javaHome, Path installation, Path folder) {
        String key = Stream.of(javaHome.resolve("lib/modules"), installation)
                .map(path -> path + " " + path.toFile().lastModified())
                .collect(joining("\n"));
        this.javaHome = javaHome;
        this.archive = Cache.root().resolve("classes").resolve(HexFormat.of().toHexDigits(key.hashCode()) + ".jsa");
        this.notes = folder.resolve("loaded-classes.log");
    }

    /** A JVM that cannot use its own base archive would refuse to start, so only flags that are known to be harmless pass. */
    static boolean isPossible(Path javaHome, List<String> usersFlags, List<String> allFlags) {
        return Stream.of("lib", "bin")
                        .anyMatch(folder -> Files.exists(javaHome.resolve(folder + "/server/classes.jsa")))
                && Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                        .map(System::getenv)
                        .allMatch(Objects::isNull)
                && usersFlags.stream()
                        .allMatch(flag -> flag.matches(
                                "(?s)-(D|Xm[sx]|[ed]a|-add-(opens|exports)|XX:(Max)?MetaspaceSize).*|-server"))
                && allFlags.stream()
                        .noneMatch(
                                flag -> flag.matches(
                                        "(?s)-(javaagent|agent|Xshare|Xmx\\d{2,}[gG]|Xmx\\d{5,}[mM]|XX:\\+UseZGC|-(patch|upgrade|limit)-module).*"));
    }

    List<String> flags() {
        if (Files.exists(archive)) {
            return List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:cds*=off");
        }
        if (Files.exists(Path.of(archive + ".log"))) {
            return List.of();
        }
        try {
            Files.createDirectories(requireNonNull(archive.getParent()));
            Files.createFile(Path.of(archive + ".wanted"));
        } catch (FileAlreadyExistsException secondRun) {
            return List.of("-Xlog:class+load=info:file=\"" + notes + "\":none:filecount=0");
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "No classes are shared, since the cache cannot be written", e);
        }
        return List.of();
    }

    /** To be called after the server has ended by itself. Has the archive written when this JVM ends. */
    void keep() {
        if (!Files.exists(notes) || !DUE.add(archive)) {
            return;
        }
        try {
            byte[] loaded = Files.readAllBytes(notes);
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() -> ClassArchiver.start(javaHome, archive, loaded), "berth-classes"));
            LOG.log(
                    Level.INFO,
                    () -> "Berth: after this run, a background process saves the server's classes in " + archive
                            + ", which makes later starts faster");
        } catch (IllegalStateException alreadyEnding) {
            // Whoever has interrupted this JVM wants nothing to go on.
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "The server's classes could not be saved", e);
        }
    }
}
