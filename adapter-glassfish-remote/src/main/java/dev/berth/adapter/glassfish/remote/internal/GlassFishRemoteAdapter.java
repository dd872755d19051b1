package dev.berth.adapter.glassfish.remote.internal;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import dev.berth.support.glassfish.GlassFishConnection;
import dev.berth.support.glassfish.GlassFishSettings;
import dev.berth.support.lifecycle.GuardedContainer;
import dev.berth.support.lifecycle.RemoteServer;
import java.util.EnumSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/** A domain of GlassFish or Payara that is already running. */
public final class GlassFishRemoteAdapter implements Adapter {
    private static final Setting<Integer> ADMIN_PORT = Setting.of(
                    "adminPort", SettingType.PORT, "The port of the administration server.")
            .withDefault(4848);

    /** Called by {@link ServiceLoader}. */
    public GlassFishRemoteAdapter() {}

    @Override
    public String id() {
        return "glassfish-remote";
    }

    @Override
    public Mode mode() {
        return Mode.REMOTE;
    }

    @Override
    public Set<Capability> capabilities() {
        Set<Capability> all = EnumSet.of(Capability.SIDE_BY_SIDE);
        all.addAll(GlassFishSettings.CAPABILITIES);
        return all;
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.of(
                        List.<Setting<?>>of(ADMIN_PORT),
                        GlassFishSettings.ADMIN,
                        List.<Setting<?>>of(GlassFishSettings.HOST, GlassFishSettings.MAPPED_PORT),
                        GlassFishSettings.DEPLOYING)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Container create(ContainerRequest request) {
        Settings settings =
                GlassFishSettings.withSystemProperties(request, settings()).settings();
        return new GuardedContainer(
                request.name(),
                new RemoteServer(() -> GlassFishConnection.toSharedDomain(settings, settings.get(ADMIN_PORT))));
    }
}
