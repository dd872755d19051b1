package dev.berth.adapter.glassfish.embedded.internal;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Content;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import dev.berth.support.embedded.BootLimit;
import dev.berth.support.embedded.EmbeddedServer;
import dev.berth.support.embedded.JdkPackages;
import dev.berth.support.embedded.SystemProperties;
import dev.berth.support.glassfish.DomainXml;
import dev.berth.support.glassfish.GlassFishConnection;
import dev.berth.support.glassfish.GlassFishSettings;
import dev.berth.support.lifecycle.Causes;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.lifecycle.ServerDriver;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glassfish.embeddable.BootstrapProperties;
import org.glassfish.embeddable.CommandResult;
import org.glassfish.embeddable.CommandRunner;
import org.glassfish.embeddable.GlassFish;
import org.glassfish.embeddable.GlassFishException;
import org.glassfish.embeddable.GlassFishProperties;
import org.glassfish.embeddable.GlassFishRuntime;
import org.jspecify.annotations.Nullable;

/** One GlassFish, of which a JVM has room for one at a time. */
public final class EmbeddedGlassFish implements EmbeddedServer {
    private record Running(GlassFish server, ServerConnection connection, SpentListeners listeners) {}

    private final Settings settings;
    private final PortAllocator ports = new PortAllocator();
    private @Nullable SystemProperties properties;
    private @Nullable JvmPolicy policy;
    private @Nullable GlassFishRuntime runtime;
    private volatile @Nullable Running running;

    /** Called by reflection, in the server's class loader. */
    public EmbeddedGlassFish(ContainerRequest container) {
        this.settings = container.settings();
    }

    @Override
    public ServerInfo start(Path workFolder) {
        JdkPackages.open(DomainXml.JDK_PACKAGES, settings);
        GlassFishProperties domain = prepare(workFolder);
        SystemProperties system = new SystemProperties();
        properties = system;
        policy = new JvmPolicy();
        try {
            // Derby would otherwise write into the project.
            System.getProperties().putIfAbsent("derby.system.home", workFolder.toString());
            GlassFishRuntime booted = bootstrap();
            runtime = booted;
            GlassFish server = BootLimit.apply(settings, () -> {
                GlassFish created = booted.newGlassFish(domain);
                created.start();
                DescriptorParsers.makeOnePerUse(created);
                return created;
            });
            ServerConnection connection = GlassFishConnection.toOwnDomain(new LocalAdmin(server), settings, workFolder);
            running = new Running(server, connection, new SpentListeners(server));
            configure(server.getCommandRunner());
            return ServerInfo.of(product())
                    .withAddress(connection.describe().address().orElseThrow());
        } catch (GlassFishException e) {
            throw new ContainerException(Causes.describe(e), e);
        } finally {
            system.noteChanges();
        }
    }

    /** The jar does not tell its release, but for its name. */
    private static String product() {
        String jar = GlassFish.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
        Matcher release = Pattern.compile("-(\\d[^/]*)\\.jar$").matcher(jar);
        return "Eclipse GlassFish " + (release.find() ? release.group(1) : "7");
    }

    private GlassFishRuntime bootstrap() {
        try {
            return GlassFishRuntime.bootstrap(
                    new BootstrapProperties(), getClass().getClassLoader());
        } catch (GlassFishException e) {
            throw new ContainerException(
                    e.getMessage() + ". A JVM has room for one embedded GlassFish; use glassfish-managed for several",
                    e);
        }
    }

    private GlassFishProperties prepare(Path workFolder) {
        Optional<Path> instanceRoot = settings.find(GlassFishEmbeddedAdapter.INSTANCE_ROOT);
        DomainXml xml = new DomainXml(settings.find(GlassFishEmbeddedAdapter.CONFIGURATION)
                .map(EmbeddedGlassFish::locate)
                .or(() -> instanceRoot.map(
                        root -> root.resolve("config/domain.xml").toUri()))
                .orElseGet(
                        () -> URI.create(String.valueOf(getClass().getResource("/org/glassfish/embed/domain.xml")))));
        xml.listenOnLoopback(
                ports,
                ports.of(settings, GlassFishEmbeddedAdapter.HTTP_PORT),
                ports.of(settings, GlassFishEmbeddedAdapter.HTTPS_PORT),
                OptionalInt.empty());
        xml.stayAtHome(false);
        xml.embedDerby();
        GlassFishProperties domain = new GlassFishProperties();
        Path file = workFolder.resolve("domain.xml");
        if (instanceRoot.isPresent()) {
            Path copy = workFolder.resolve("domain");
            Folders.unpack(new Content.Folder(instanceRoot.get()), copy);
            domain.setInstanceRoot(copy.toString());
            file = copy.resolve("config/domain.xml");
        }
        xml.write(file);
        domain.setProperty(
                "org.glassfish.embeddable.configFileURI", file.toUri().toString());
        domain.setProperty("glassfish.embedded.tmpdir", workFolder.toString());
        return domain;
    }

    private static URI locate(String location) {
        return location.matches("\\w{2,}:\\S*")
                ? URI.create(location)
                : Path.of(location).toUri();
    }

    private void configure(CommandRunner runner) {
        Stream<List<String>> resources = settings.find(GlassFishEmbeddedAdapter.RESOURCES).stream()
                .flatMap(files -> Stream.of(files.split("\\s*,\\s*")))
                .map(file -> List.of("add-resources", Path.of(locate(file)).toString()));
        Stream.concat(
                        resources,
                        settings.get(GlassFishSettings.POST_BOOT).stream().map(SettingType.ARGUMENTS::parse))
                .forEach(words -> {
                    CommandResult result =
                            runner.run(words.get(0), words.stream().skip(1).toArray(String[]::new));
                    if (result.getExitStatus() == CommandResult.ExitStatus.FAILURE) {
                        throw new ContainerException("the command " + words.get(0) + " failed after the boot: "
                                + (result.getFailureCause() == null
                                        ? result.getOutput().strip()
                                        : Causes.describe(result.getFailureCause())));
                    }
                });
    }

    @Override
    public ServerDriver.Installed deploy(DeploymentRequest request, Path unpacked) {
        // The test libraries are already in the server's class loader.
        Running current = requireNonNull(running);
        return current.listeners()
                .droppedAfter(() -> current.connection().deploy(request.withTestLibraries(List.of())));
    }

    @Override
    public <T> Optional<T> handle(Class<T> type) {
        GlassFish server = requireNonNull(running).server();
        try {
            return Stream.of(server, server.getCommandRunner(), server.getDeployer())
                    .filter(type::isInstance)
                    .map(type::cast)
                    .findFirst()
                    .or(() -> requireNonNull(running).connection().handle(type));
        } catch (GlassFishException e) {
            throw new ContainerException(Causes.describe(e), e);
        }
    }

    @Override
    public void stop() {
        running = null;
        try {
            if (runtime != null) {
                runtime.shutdown();
            }
        } catch (GlassFishException e) {
            throw new ContainerException("GlassFish did not stop cleanly: " + Causes.describe(e), e);
        } finally {
            runtime = null;
            ports.release();
            Optional.ofNullable(properties).ifPresent(SystemProperties::restore);
            Optional.ofNullable(policy).ifPresent(JvmPolicy::restore);
        }
    }
}
