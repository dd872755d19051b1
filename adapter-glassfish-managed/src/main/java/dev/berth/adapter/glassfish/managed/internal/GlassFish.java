package dev.berth.adapter.glassfish.managed.internal;

import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Settings;
import dev.berth.support.download.ServerInstallation;
import dev.berth.support.glassfish.DomainXml;
import dev.berth.support.glassfish.GlassFishConnection;
import dev.berth.support.glassfish.GlassFishSettings;
import dev.berth.support.lifecycle.AdminHttp;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.process.ServerJvm;
import dev.berth.support.process.ServerProduct;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the installation, and makes a private copy of a domain for each boot. */
final class GlassFish implements ServerProduct {
    static final String GLASSFISH_RELEASE = "7.0.21";
    static final String PAYARA_RELEASE = "6.2025.9";

    private static final int USUAL_ADMIN_PORT = 4848;
    static final ServerInstallation INSTALLATION = new ServerInstallation(
            GlassFishManagedAdapter.HOME,
            List.of("glassfish.home"),
            List.of("GLASSFISH_HOME"),
            GlassFishManagedAdapter.VERSION,
            "glassfish/modules/hk2.jar");
    /** What belongs to a run of the original, not to its configuration. */
    private static final Set<String> NOT_COPIED = Set.of(
            "logs", "osgi-cache", "imq", "config/pid", "config/pid.prev", "config/lockfile", "config/local-password");

    private final ContainerRequest request;
    private final Settings settings;

    GlassFish(ContainerRequest request) {
        this.request = request;
        this.settings = request.settings();
    }

    @Override
    public Boot prepare(Path folder, ServerJvm jvm, PortAllocator ports) {
        Path install = home().resolve("glassfish");
        Path domain = copyOfDomain(install, folder);
        Path file = domain.resolve("config/domain.xml");
        DomainXml xml = new DomainXml(file.toUri());
        int adminPort = ports.of(settings, GlassFishManagedAdapter.ADMIN_PORT);
        xml.listenOnLoopback(
                ports,
                ports.of(settings, GlassFishManagedAdapter.HTTP_PORT),
                ports.of(settings, GlassFishManagedAdapter.HTTPS_PORT),
                OptionalInt.of(adminPort));
        xml.stayAtHome(Files.exists(install.resolve("modules/hazelcast-bootstrap.jar")));
        Domain where = new Domain(install, domain, adminPort);
        Optional<Derby> derby =
                settings.get(GlassFishManagedAdapter.DERBY) ? Derby.of(where, xml, jvm, ports) : Optional.empty();
        xml.write(file);
        // The certificate is that of the folder which Berth has just copied, and the way to it is loopback.
        Settings admin = settings.with(GlassFishSettings.HTTPS, String.valueOf(xml.hasSecureAdmin()))
                .with(AdminHttp.IGNORE_CERTIFICATES, "true");
        return new DomainBoot(
                admin, where, jvm, new DomainCommand(settings, where, xml, jvm).build(folder, ports), derby);
    }

    private Path home() {
        boolean isPayara = settings.get(GlassFishManagedAdapter.DISTRIBUTION).equals("payara");
        return INSTALLATION.locate(
                request,
                isPayara ? "fish.payara.distributions:payara" : "org.glassfish.main.distributions:glassfish",
                settings.find(GlassFishManagedAdapter.VERSION).orElse(isPayara ? PAYARA_RELEASE : GLASSFISH_RELEASE),
                settings.isSet(GlassFishManagedAdapter.VERSION)
                        || settings.isSet(GlassFishManagedAdapter.DISTRIBUTION));
    }

    private Path copyOfDomain(Path install, Path folder) {
        String name = settings.get(GlassFishManagedAdapter.DOMAIN);
        Path source = Stream.of(install.resolve("domains").resolve(name), Path.of(name))
                .filter(candidate -> Files.isRegularFile(candidate.resolve("config/domain.xml")))
                .findFirst()
                .map(found -> found.toAbsolutePath().normalize())
                .orElseThrow(() -> new ContainerException("domain names '" + name
                        + "', which is neither a folder with config/domain.xml nor in " + install.resolve("domains")));
        Path copy = folder.resolve("domains").resolve(String.valueOf(source.getFileName()));
        try {
            Folders.copy(
                    source,
                    copy,
                    path -> !NOT_COPIED.contains(
                            source.relativize(path).toString().replace(File.separatorChar, '/')));
            Files.createDirectories(copy.resolve("logs"));
            return copy;
        } catch (IOException e) {
            throw new ContainerException(source + " cannot be copied: " + e, e);
        }
    }

    @Override
    public Optional<ServerConnection> connectToRunningServer() {
        int port = settings.find(GlassFishManagedAdapter.ADMIN_PORT).orElse(USUAL_ADMIN_PORT);
        return PortAllocator.accepts(settings.get(GlassFishSettings.ADMIN_HOST), port)
                ? Optional.of(GlassFishConnection.toSharedDomain(settings, port))
                : Optional.empty();
    }
}
