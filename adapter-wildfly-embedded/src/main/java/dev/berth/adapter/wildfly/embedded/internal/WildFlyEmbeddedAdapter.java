package dev.berth.adapter.wildfly.embedded.internal;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.internal.shared.HeldLogs;
import dev.berth.support.download.ServerInstallation;
import dev.berth.support.embedded.BootLimit;
import dev.berth.support.embedded.JdkPackages;
import dev.berth.support.lifecycle.GuardedContainer;
import dev.berth.support.lifecycle.QuietLoggers;
import dev.berth.support.wildfly.WildFlySettings;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/** WildFly in the test JVM. */
public final class WildFlyEmbeddedAdapter implements Adapter {
    static final Setting<String> VERSION = Setting.of(
                    "version",
                    ServerInstallation.VERSION,
                    "The release to download; if set, the environment's home is not used.")
            .withDefault("39.0.1.Final");
    static final Setting<List<String>> SYSTEM_PACKAGES = Setting.of(
                    "systemPackages",
                    SettingType.ARGUMENTS,
                    "Packages, separated by spaces or commas, that the server takes from the test class path.")
            .withDefault(List.of());

    static {
        QuietLoggers.quieten(List.of("org.jboss.modules"));
        HeldLogs.release();
    }

    /** Called by {@link ServiceLoader}. */
    public WildFlyEmbeddedAdapter() {}

    @Override
    public String id() {
        return "wildfly-embedded";
    }

    @Override
    public Mode mode() {
        return Mode.EMBEDDED;
    }

    @Override
    public Set<Capability> capabilities() {
        return WildFlySettings.CAPABILITIES;
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.of(
                        List.<Setting<?>>of(VERSION),
                        WildFlySettings.BOOT,
                        List.<Setting<?>>of(SYSTEM_PACKAGES, BootLimit.SETTING, JdkPackages.SETTING),
                        WildFlySettings.COMMON)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Container create(ContainerRequest request) {
        return new GuardedContainer(request.name(), new EmbeddedWildFly(request));
    }
}
