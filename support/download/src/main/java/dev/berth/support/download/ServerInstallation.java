package dev.berth.support.download;

import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.internal.shared.Cache;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Where a server is installed: where the descriptor says, else where the environment says, else in the cache.
 *
 * @param home the setting that names a folder
 * @param version the setting that names a release, with a default
 * @param landmark a file that every installation has
 */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public record ServerInstallation(
        Setting<Path> home,
        List<String> systemProperties,
        List<String> variables,
        Setting<String> version,
        String landmark) {
    /** A release as Maven spells it, which is also safe as part of a file name. */
    public static final SettingType<String> VERSION = SettingType.of("a version", text -> {
        if (!text.matches("\\w[\\w.+-]*")) {
            throw new IllegalArgumentException();
        }
        return text;
    });

    private static final Logger LOG = System.getLogger("dev.berth");

    private record Named(Path folder, String by) {}

    /**
     * Returns the installation's folder, which is only ever read.
     *
     * @param distribution the group and artifact of its ZIP file
     * @param release the release to get
     * @param isChosen whether the descriptor asks for that very distribution, which then beats the environment
     */
    public Path locate(ContainerRequest request, String distribution, String release, boolean isChosen) {
        Named named = request.settings()
                .find(home)
                .map(folder -> new Named(folder, home.name()))
                .or(() -> isChosen ? Optional.empty() : fromEnvironment())
                .orElseGet(() -> fromCache(distribution, release));
        Path folder = named.folder().toAbsolutePath().normalize();
        if (!Files.exists(folder.resolve(landmark))) {
            throw new ContainerException(named.by() + " names " + folder
                    + (Files.isDirectory(folder) ? ", which has no " + landmark : ", which is no folder")
                    + ". Name an installation there, or name none to have Berth get one");
        }
        LOG.log(Level.INFO, () -> "Berth: " + request.name() + " uses " + folder + ", from " + named.by());
        return folder;
    }

    /** Returns the folder, in the cache that a user's builds share, for one kind of thing. It need not exist. */
    public static Path cache(String kind) {
        return Cache.root().resolve(kind);
    }

    /** Returns the folder that the environment names, or an empty text. */
    public String environment() {
        return fromEnvironment().map(named -> named.folder().toString()).orElse("");
    }

    private Optional<Named> fromEnvironment() {
        return Stream.concat(
                        systemProperties.stream().flatMap(name -> named(System.getProperty(name), "-D" + name)),
                        variables.stream()
                                .flatMap(name -> named(System.getenv(name), "the environment variable " + name)))
                .findFirst();
    }

    private static Stream<Named> named(@Nullable String folder, String by) {
        return folder == null || folder.isBlank() ? Stream.empty() : Stream.of(new Named(Path.of(folder.strip()), by));
    }

    private Named fromCache(String distribution, String release) {
        String name = distribution.substring(distribution.indexOf(':') + 1) + "-" + release;
        Path folder = new DistributionCache(cache("servers")).folder(name, () -> {
            try {
                return new Repositories().artifact(distribution + ":zip:" + release);
            } catch (ContainerException e) {
                throw new ContainerException(
                        e.getMessage() + "\nSet " + version + " to a release that they have, or " + home
                                + " to an installation.",
                        e.getCause());
            }
        });
        return new Named(folder, "Berth's cache");
    }
}
