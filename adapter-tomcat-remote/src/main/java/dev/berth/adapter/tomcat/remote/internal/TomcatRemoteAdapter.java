package dev.berth.adapter.tomcat.remote.internal;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.AdminHttp;
import dev.berth.support.lifecycle.GuardedContainer;
import dev.berth.support.lifecycle.RemoteServer;
import dev.berth.support.lifecycle.Uris;
import dev.berth.support.tomcat.TomcatConnection;
import dev.berth.support.tomcat.TomcatSettings;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A Tomcat that is already running. */
public final class TomcatRemoteAdapter implements Adapter {
    private static final Setting<String> HOST = Setting.of("host", SettingType.TEXT, "Tomcat's host.")
            .withOlderNames("bindAddress")
            .withDefault("localhost");
    private static final Setting<Integer> HTTP_PORT = Setting.of(
                    "httpPort", SettingType.PORT, "The port at which Berth reaches the manager.")
            .withOlderNames("bindHttpPort")
            .withDefault(8080);
    private static final Setting<Boolean> HTTPS = Setting.of(
                    "https", SettingType.BOOLEAN, "Whether that port speaks TLS.")
            .withDefault(false);
    private static final Setting<Integer> WEB_PORT = Setting.of(
            "port",
            SettingType.PORT,
            "A plain HTTP port for injected addresses and the runner, instead of the manager's.");

    /** Called by {@link ServiceLoader}. */
    public TomcatRemoteAdapter() {}

    @Override
    public String id() {
        return "tomcat-remote";
    }

    @Override
    public Mode mode() {
        return Mode.REMOTE;
    }

    @Override
    public Set<Capability> capabilities() {
        return TomcatSettings.capabilities();
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.of(
                        List.<Setting<?>>of(HOST, HTTP_PORT, HTTPS, WEB_PORT),
                        AdminHttp.TRUST_SETTINGS,
                        TomcatSettings.MANAGER)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Container create(ContainerRequest request) {
        Settings settings = request.settings();
        return new GuardedContainer(request.name(), new RemoteServer(() -> {
            URI admin = Uris.root(settings.get(HTTPS) ? "https" : "http", settings.get(HOST), settings.get(HTTP_PORT));
            URI web = settings.find(WEB_PORT)
                    .map(port -> Uris.root("http", settings.get(HOST), port))
                    .orElse(admin);
            return TomcatConnection.toSharedServer(admin, web, settings);
        }));
    }
}
