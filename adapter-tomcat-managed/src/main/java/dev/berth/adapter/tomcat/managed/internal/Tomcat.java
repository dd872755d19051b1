package dev.berth.adapter.tomcat.managed.internal;

import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Settings;
import dev.berth.support.download.ServerInstallation;
import dev.berth.support.lifecycle.Cluster;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.lifecycle.Uris;
import dev.berth.support.process.ProcessCommand;
import dev.berth.support.process.ServerJvm;
import dev.berth.support.process.ServerProduct;
import dev.berth.support.tomcat.AgentApplication;
import dev.berth.support.tomcat.TomcatConnection;
import dev.berth.support.tomcat.TomcatSettings;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Finds Tomcat's installation and prepares each boot. */
final class Tomcat implements ServerProduct {
    static final ServerInstallation INSTALLATION = new ServerInstallation(
            TomcatManagedAdapter.HOME,
            List.of("catalina.home"),
            List.of("CATALINA_HOME"),
            TomcatManagedAdapter.VERSION,
            "bin/bootstrap.jar");

    private static final int USUAL_PORT = 8080;

    /** What Tomcat's start script opens. */
    private static final List<String> JDK_PACKAGES = List.of(
            "java.base/java.lang",
            "java.base/java.lang.reflect",
            "java.base/java.io",
            "java.base/java.util",
            "java.base/java.util.concurrent",
            "java.rmi/sun.rmi.transport");

    private final ContainerRequest request;
    private final Settings settings;

    Tomcat(ContainerRequest request) {
        this.request = request;
        this.settings = request.settings();
    }

    @Override
    public Boot prepare(Path folder, ServerJvm jvm, PortAllocator ports) {
        Path home = INSTALLATION.locate(
                request,
                "org.apache.tomcat:tomcat",
                settings.get(TomcatManagedAdapter.VERSION),
                settings.isSet(TomcatManagedAdapter.VERSION));
        CatalinaBase base = new CatalinaBase(folder.resolve("base"), home, settings);
        ServerXml xml = base.serverXml();
        int port = ports.of(settings, TomcatManagedAdapter.HTTP_PORT);
        xml.listen(settings.get(TomcatManagedAdapter.BIND_ADDRESS), port, ports);
        Optional<Cluster> cluster = Cluster.of("tomcat-managed", settings);
        cluster.ifPresent(members -> xml.join(members, request.name()));
        AgentApplication agent = new AgentApplication(settings);
        Settings access = settings.with(TomcatSettings.MANAGER_PATH, "/berth-control")
                .with(TomcatSettings.USER, "berth")
                .with(TomcatSettings.PASSWORD, UUID.randomUUID().toString());
        base.complete(xml, agent.withManager(), access);
        URI root = rootAt(port);
        return new TomcatBoot(
                ContainerRequest.of(request.name(), access),
                root,
                command(home, base.path(), jvm, ports),
                TomcatConnection.toOwnServer(root, access, agent),
                cluster);
    }

    private URI rootAt(int port) {
        String address = settings.get(TomcatManagedAdapter.BIND_ADDRESS);
        return Uris.root("http", address.matches("[0.:]+") ? PortAllocator.LOOPBACK : address, port);
    }

    private static ProcessCommand command(Path home, Path base, ServerJvm jvm, PortAllocator ports) {
        List<String> flags = new ArrayList<>(List.of(
                "-Xms128m",
                "-XX:MetaspaceSize=128m",
                "-da:org.apache...",
                "-Djava.awt.headless=true",
                "-Dcatalina.home=" + home,
                "-Dcatalina.base=" + base,
                "-Djava.util.logging.manager=org.apache.juli.ClassLoaderLogManager",
                "-Djava.util.logging.config.file=" + base.resolve(CatalinaBase.LOGGING),
                "-Djava.protocol.handler.pkgs=org.apache.catalina.webresources",
                "-Dorg.apache.catalina.startup.EXIT_ON_INIT_FAILURE=true"));
        JDK_PACKAGES.forEach(name -> flags.add("--add-opens=" + name + "=ALL-UNNAMED"));
        Path bootstrap = home.resolve("bin/bootstrap.jar");
        List<String> words = jvm.serverCommand(flags, bootstrap, base, ports);
        words.addAll(List.of(
                "-cp",
                bootstrap + File.pathSeparator + home.resolve("bin/tomcat-juli.jar"),
                "org.apache.catalina.startup.Bootstrap",
                "start"));
        return new ProcessCommand(
                words,
                Path.of("").toAbsolutePath(),
                Map.of("CATALINA_HOME", home.toString(), "CATALINA_BASE", base.toString()));
    }

    @Override
    public Optional<ServerConnection> connectToRunningServer() {
        URI root = rootAt(settings.find(TomcatManagedAdapter.HTTP_PORT).orElse(USUAL_PORT));
        return PortAllocator.accepts(root.getHost(), root.getPort())
                ? Optional.of(TomcatConnection.toSharedServer(root, root, settings))
                : Optional.empty();
    }
}
