package dev.berth.adapter.wildfly.remote.internal;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.support.lifecycle.GuardedContainer;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.RemoteServer;
import dev.berth.support.wildfly.WildFlySettings;
import java.util.EnumSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/** A WildFly that is already running. */
public final class WildFlyRemoteAdapter implements Adapter {
    static final Setting<String> ADDRESS = Setting.of(
                    "managementAddress", SettingType.TEXT, "The host of the management interface.")
            .withOlderNames("remoteServerAddress")
            .withDefault(PortAllocator.LOOPBACK);
    static final Setting<Integer> PORT =
            Setting.of("managementPort", SettingType.PORT, "Its port.").withDefault(9990);
    static final Setting<String> PROTOCOL = Setting.of(
                    "managementProtocol",
                    SettingType.oneOf("remote+http", "remote+https", "remote", "http-remoting", "https-remoting"),
                    "Its protocol.")
            .withDefault("remote+http");

    static final Setting<String> AUTHENTICATION_CONFIG = Setting.of(
            "authenticationConfig",
            SettingType.TEXT,
            "The path or URL of a `wildfly-config.xml`, for other ways to sign in and for TLS.");
    static final Setting<Integer> CONNECTION_TIMEOUT = Setting.of(
                    "connectionTimeout", SettingType.integerFrom(1), "How many milliseconds connecting may take.")
            .withDefault(10_000);

    /** Called by {@link ServiceLoader}. */
    public WildFlyRemoteAdapter() {}

    @Override
    public String id() {
        return "wildfly-remote";
    }

    @Override
    public Mode mode() {
        return Mode.REMOTE;
    }

    @Override
    public Set<Capability> capabilities() {
        Set<Capability> all = EnumSet.of(Capability.SIDE_BY_SIDE);
        all.addAll(WildFlySettings.CAPABILITIES);
        return all;
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(
                        Stream.of(
                                ADDRESS,
                                PORT,
                                PROTOCOL,
                                WildFlySettings.USER,
                                WildFlySettings.PASSWORD,
                                AUTHENTICATION_CONFIG,
                                CONNECTION_TIMEOUT,
                                WildFlySettings.MAPPED_PORT),
                        WildFlySettings.COMMON.stream())
                .toList();
    }

    @Override
    public Container create(ContainerRequest request) {
        return new GuardedContainer(request.name(), new RemoteServer(new SignIn(request.settings())::connect));
    }
}
