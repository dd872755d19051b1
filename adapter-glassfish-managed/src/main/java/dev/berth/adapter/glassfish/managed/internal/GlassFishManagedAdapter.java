package dev.berth.adapter.glassfish.managed.internal;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.support.download.ServerInstallation;
import dev.berth.support.glassfish.GlassFishSettings;
import dev.berth.support.lifecycle.Lines;
import dev.berth.support.process.ManagedServer;
import dev.berth.support.process.ProcessSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/** A private domain of GlassFish or Payara, in a process of its own. */
public final class GlassFishManagedAdapter implements Adapter {
    static final Setting<String> DISTRIBUTION = Setting.of(
                    "distribution", SettingType.oneOf("glassfish", "payara"), "The server to download.")
            .withDefault("glassfish");
    static final Setting<String> VERSION = Setting.of(
            "version",
            ServerInstallation.VERSION,
            "The release to download, instead of GlassFish " + GlassFish.GLASSFISH_RELEASE + " or Payara "
                    + GlassFish.PAYARA_RELEASE + ". With this or `distribution`, the environment's home is not used.");
    static final Setting<Path> HOME = Setting.of(
            "glassFishHome",
            SettingType.PATH,
            "An installation, which is only read. Else `-Dglassfish.home`, `GLASSFISH_HOME`, or a download.");
    static final Setting<String> DOMAIN = Setting.of(
                    "domain", SettingType.TEXT, "The domain to run a copy of: a name in the installation, or a folder.")
            .withDefault("domain1");
    static final Setting<Integer> ADMIN_PORT =
            Setting.of("adminPort", SettingType.PORT, "The admin port, instead of a free one.");
    static final Setting<Integer> HTTP_PORT =
            Setting.of("httpPort", SettingType.PORT, "The HTTP port, instead of a free one.");
    static final Setting<Integer> HTTPS_PORT =
            Setting.of("httpsPort", SettingType.PORT, "The HTTPS port, instead of a free one.");
    static final Setting<List<String>> SYSTEM_PROPERTIES = Setting.of(
                    "systemProperties", Lines.TYPE, "System properties, one `name=value` on each line.")
            .withDefault(List.of());
    static final Setting<String> MAX_HEAP = Setting.of(
            "maxHeapSize", SettingType.TEXT, "The server's heap, such as `1g`, instead of the domain's own.");
    static final Setting<Boolean> DERBY = Setting.of(
                    "enableDerby",
                    SettingType.BOOLEAN,
                    "Runs GlassFish's default database beside the server, on a free port, instead of expecting it on port 1527.")
            .withDefault(true);

    /** Called by {@link ServiceLoader}. */
    public GlassFishManagedAdapter() {}

    @Override
    public String id() {
        return "glassfish-managed";
    }

    @Override
    public Mode mode() {
        return Mode.MANAGED;
    }

    @Override
    public Set<Capability> capabilities() {
        return ManagedServer.withProcess(GlassFishSettings.CAPABILITIES);
    }

    @Override
    public String environment() {
        return GlassFish.INSTALLATION.environment()
                + settings().stream()
                        .map(setting -> System.getProperty("glassfish." + setting, ""))
                        .toList();
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> own = List.of(
                DISTRIBUTION,
                VERSION,
                HOME,
                DOMAIN,
                ADMIN_PORT,
                HTTP_PORT,
                HTTPS_PORT,
                GlassFishSettings.POST_BOOT,
                SYSTEM_PROPERTIES,
                MAX_HEAP,
                DERBY,
                Setting.ignored("autoBindHttp", "Free ports are the default."),
                Setting.ignored("keepServerRunning", "A private domain ends with its run."),
                Setting.ignored("keepDeployment", "The engine's `deploymentExportPath` keeps a copy of each archive."));
        return Stream.of(own, ProcessSettings.ALL, GlassFishSettings.ADMIN, GlassFishSettings.DEPLOYING)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Container create(ContainerRequest request) {
        ContainerRequest complete = GlassFishSettings.withSystemProperties(
                request,
                settings().stream().filter(setting -> !setting.equals(VERSION)).toList());
        return ManagedServer.container(complete, new GlassFish(complete));
    }
}
