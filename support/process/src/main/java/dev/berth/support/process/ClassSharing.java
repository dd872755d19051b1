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
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Lets a server's JVM map its classes from an archive in the cache instead of loading them. Writing the archive takes
 * longer than one boot saves, so it is left to an installation's second run, which a throwaway machine never has.
 */
final class ClassSharing {
    private static final Logger LOG = System.getLogger("dev.berth");

    private final Path archive;
    private final Path written;

    ClassSharing(Path javaHome, Path installation, Path folder) {
        String key = Stream.of(javaHome.resolve("lib/modules"), installation)
                .map(path -> path + " " + path.toFile().lastModified())
                .collect(joining("\n"));
        this.archive = Cache.root().resolve("classes").resolve(HexFormat.of().toHexDigits(key.hashCode()) + ".jsa");
        this.written = folder.resolve("classes.jsa");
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
            return quietly("-XX:SharedArchiveFile=" + archive);
        }
        try {
            Files.createDirectories(requireNonNull(archive.getParent()));
            Files.createFile(Path.of(archive + ".wanted"));
        } catch (FileAlreadyExistsException secondRun) {
            return quietly("-XX:ArchiveClassesAtExit=" + written);
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "No classes are shared, since the cache cannot be written", e);
        }
        return List.of();
    }

    private static List<String> quietly(String flag) {
        return List.of(flag, "-Xlog:cds*=off");
    }

    /** To be called only after the server has ended by itself, and so has written all of the archive or none. */
    void keep() {
        try {
            if (Files.exists(written)) {
                Path copy = Path.of(archive + "." + UUID.randomUUID());
                Files.move(Files.move(written, copy), archive, StandardCopyOption.ATOMIC_MOVE);
                LOG.log(
                        Level.INFO,
                        () -> "Berth: saved the server's classes in " + archive + ", which makes later starts faster");
            }
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "The server's classes could not be saved", e);
        }
    }
}
