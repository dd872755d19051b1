package dev.berth.adapter.liberty.managed.internal;

import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Settings;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the user's configuration is.
 *
 * @param serverXml is empty if Berth's own is to be used
 * @param userFolder may have {@code shared} and {@code extension}
 */
record ConfigurationSource(Optional<Path> serverXml, Path userFolder) {
    private static final Logger LOG = System.getLogger("dev.berth");
    private static final Path OF_THE_PROJECT = Path.of("src/main/liberty/config/server.xml");

    static ConfigurationSource find(Path home, ContainerRequest request) {
        Settings settings = request.settings();
        Path user = settings.find(LibertyManagedAdapter.USER_FOLDER)
                .orElse(home.resolve("usr"))
                .toAbsolutePath();
        Path installed = user.resolve("servers")
                .resolve(settings.get(LibertyManagedAdapter.SERVER_NAME))
                .resolve("server.xml");
        Optional<Path> named = settings.find(LibertyManagedAdapter.SERVER_XML).map(Path::toAbsolutePath);
        if (named.filter(file -> !Files.isRegularFile(file)).isPresent()) {
            throw new ContainerException("serverXml names " + named.get() + ", which is no file");
        }
        Optional<Path> file = named.or(() -> Stream.of(installed, OF_THE_PROJECT.toAbsolutePath())
                .filter(Files::isRegularFile)
                .findFirst());
        boolean hasOwnName = !LibertyManagedAdapter.SERVER_NAME
                .defaultValue()
                .equals(settings.find(LibertyManagedAdapter.SERVER_NAME));
        boolean isMeant = hasOwnName || (file.isEmpty() && settings.isSet(LibertyManagedAdapter.USER_FOLDER));
        if (named.isEmpty() && isMeant && !Files.isRegularFile(installed)) {
            throw new ContainerException(
                    "usrDir and serverName name the server of " + installed
                            + ", which does not exist. Name a file in serverXml, or leave them out to get Berth's own configuration");
        }
        file.ifPresent(found -> LOG.log(Level.INFO, () -> "Berth: " + request.name() + " uses a copy of " + found));
        return new ConfigurationSource(file.map(Path::normalize), user);
    }
}
