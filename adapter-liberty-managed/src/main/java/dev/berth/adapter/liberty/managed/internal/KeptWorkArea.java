package dev.berth.adapter.liberty.managed.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.berth.support.download.ServerInstallation;
import dev.berth.support.lifecycle.Folders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * What Liberty works out at its first boot and reuses at later ones: its features, their bundles and its keys. A
 * private server always boots for the first time, so Berth keeps these in the cache, for each configuration.
 */
final class KeptWorkArea {
    private static final Logger LOG = System.getLogger("dev.berth");
    private static final Duration KEPT_FOR = Duration.ofDays(30);
    private static final String KEYS = "resources/security";

    private final Path server;
    private final Path kept;
    private final List<String> folders;

    /** To be called before the configuration gets its ports. */
    KeptWorkArea(Path home, Path javaHome, ServerFolder server) {
        ByteArrayOutputStream key = new ByteArrayOutputStream();
        for (Path path : List.of(
                home.resolve("lib"),
                home.resolve("lib/features"),
                javaHome,
                server.path().getFileName())) {
            key.writeBytes((path + " " + path.toFile().lastModified()).getBytes(UTF_8));
        }
        try {
            for (Path file : server.files(".*\\.(xml|mf|env)|bootstrap.properties")) {
                key.writeBytes(Files.readAllBytes(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.server = server.path();
        this.kept = ServerInstallation.cache("liberty")
                .resolve(UUID.nameUUIDFromBytes(key.toByteArray()).toString());
        this.folders = Files.exists(this.server.resolve(KEYS)) ? List.of("workarea") : List.of("workarea", KEYS);
    }

    void restore() {
        try {
            copy(kept, server);
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "Liberty boots from nothing, since its kept work area cannot be read", e);
            folders.forEach(folder -> Folders.delete(server.resolve(folder)));
        }
    }

    /** To be called after the server has ended in good order. */
    void keep() {
        if (Files.exists(kept)) {
            return;
        }
        Path cache = requireNonNull(kept.getParent());
        try {
            // Only its owner can enter a temporary folder.
            Path part = Files.createTempDirectory(Files.createDirectories(cache), "part");
            try {
                copy(server, part);
                Files.move(part, kept, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Folders.delete(part);
            }
            try (Stream<Path> all = Files.list(cache)) {
                all.filter(each -> each.toFile().lastModified() < System.currentTimeMillis() - KEPT_FOR.toMillis())
                        .forEach(Folders::delete);
            }
        } catch (IOException e) {
            LOG.log(Level.DEBUG, "Liberty's work area could not be kept", e);
        }
    }

    private void copy(Path from, Path to) throws IOException {
        for (String folder : folders) {
            Path source = from.resolve(folder);
            if (Files.isDirectory(source)) {
                Folders.copy(source, to.resolve(folder), KeptWorkArea::isWorthKeeping);
            }
        }
    }

    /** Most data of its bundles stays out, since it holds the last configuration and what applications have left. */
    private static boolean isWorthKeeping(Path path) {
        String name = String.valueOf(path.getFileName());
        return requireNonNull(path.getParent()).endsWith("data")
                ? name.matches("digraph|componentMetadataStore|.*\\.cache")
                : !name.matches("\\.s[A-Z].*|berth.*");
    }
}
