package dev.berth.adapter.liberty.managed.internal;

import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Settings;
import dev.berth.support.download.ServerInstallation;
import dev.berth.support.liberty.LibertyConnection;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.lifecycle.Uris;
import dev.berth.support.process.ProcessCommand;
import dev.berth.support.process.ServerJvm;
import dev.berth.support.process.ServerProduct;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds Liberty's installation and prepares each boot. */
final class Liberty implements ServerProduct {
    private static final String LAUNCHER = "bin/tools/ws-server.jar";
    private static final int USUAL_PORT = 9080;

    static final ServerInstallation INSTALLATION = new ServerInstallation(
            LibertyManagedAdapter.HOME,
            List.of("wlp.home"),
            List.of("WLP_HOME"),
            LibertyManagedAdapter.VERSION,
            LAUNCHER);

    private final ContainerRequest request;
    private final Settings settings;

    Liberty(ContainerRequest request) {
        this.request = request;
        this.settings = request.settings();
    }

    private Path home() {
        return INSTALLATION.locate(
                request,
                "io.openliberty:openliberty-runtime",
                settings.get(LibertyManagedAdapter.VERSION),
                settings.isSet(LibertyManagedAdapter.VERSION));
    }

    @Override
    public Boot prepare(Path folder, ServerJvm jvm, PortAllocator ports) {
        Path home = home();
        ServerFolder server = ServerFolder.copy(
                ConfigurationSource.find(home, request),
                folder.resolve("usr"),
                settings.get(LibertyManagedAdapter.SERVER_NAME));
        KeptWorkArea workArea = new KeptWorkArea(home, jvm.home(), server);
        int port = ports.of(settings, LibertyManagedAdapter.HTTP_PORT);
        PrivateConfiguration configuration = new PrivateConfiguration(server);
        configuration.adapt(port, ports);
        workArea.restore();
        LocalFiles files = new LocalFiles(server.path(), Uris.root("http", PortAllocator.LOOPBACK, port));
        return new LibertyBoot(settings, command(home, server, jvm, folder, ports), files, configuration, workArea);
    }

    private static ProcessCommand command(
            Path home, ServerFolder server, ServerJvm jvm, Path folder, PortAllocator ports) {
        List<String> flags = new ArrayList<>(List.of(
                "-Xms256m",
                "-XX:MetaspaceSize=256m",
                // Assertions are for the user's code.
                "-da:com.ibm...",
                "-da:io.openliberty...",
                "-da:org.eclipse...",
                "-da:org.apache...",
                "-Djava.awt.headless=true",
                "-Dfile.encoding=UTF-8",
                // An archive of one name has other classes in the next deployment.
                "-Danno.cache.disabled=true",
                "@" + home.resolve("lib/platform/java/java9.options")));
        flags.addAll(server.jvmOptions(home));
        List<String> words = jvm.serverCommand(flags, home.resolve(LAUNCHER), folder, ports);
        words.addAll(List.of(
                "-cp",
                home.resolve(LAUNCHER) + File.pathSeparator + ServerJvm.locationOf(LibertyMain.class),
                LibertyMain.class.getName(),
                server.path().toString()));
        return new ProcessCommand(words, server.path(), server.environment(home));
    }

    @Override
    public Optional<ServerConnection> connectToRunningServer() {
        int port = settings.find(LibertyManagedAdapter.HTTP_PORT).orElse(USUAL_PORT);
        if (!PortAllocator.accepts(PortAllocator.LOOPBACK, port)) {
            return Optional.empty();
        }
        Path server = settings.find(LibertyManagedAdapter.USER_FOLDER)
                .orElseGet(() -> home().resolve("usr"))
                .resolve("servers")
                .resolve(settings.get(LibertyManagedAdapter.SERVER_NAME));
        if (!Files.exists(server.resolve("workarea/.sRunning"))) {
            throw new ContainerException("something listens on the port " + port + ", but no Liberty runs in " + server
                    + ". Check usrDir, serverName and httpPort");
        }
        LocalFiles files = new LocalFiles(server, Uris.root("http", PortAllocator.LOOPBACK, port));
        return Optional.of(LibertyConnection.toSharedServer(files, files.address(), settings));
    }
}
