package dev.berth.adapter.liberty.remote.internal;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import dev.berth.support.liberty.LibertyConnection;
import dev.berth.support.liberty.LibertySettings;
import dev.berth.support.lifecycle.AdminHttp;
import dev.berth.support.lifecycle.GuardedContainer;
import dev.berth.support.lifecycle.RemoteServer;
import dev.berth.support.lifecycle.Uris;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A Liberty that is already running. */
public final class LibertyRemoteAdapter implements Adapter {
    static final Setting<String> HOST = Setting.of("hostName", SettingType.TEXT, "Liberty's host.")
            .withOlderNames("host")
            .withDefault("localhost");
    static final Setting<Integer> HTTPS_PORT = Setting.of(
                    "httpsPort", SettingType.PORT, "The secure port, at which Berth reaches the REST connector.")
            .withDefault(9443);
    static final Setting<String> USER =
            Setting.of("username", SettingType.TEXT, "A user who has the `administrator-role`.");
    static final Setting<String> PASSWORD =
            Setting.of("password", SettingType.TEXT, "That user's password.").asSecret();
    static final Setting<String> LOG_FILE = Setting.of(
                    "messagesLog", SettingType.TEXT, "The server's log, as a path on its machine.")
            .withDefault("${server.output.dir}/logs/messages.log");

    private static final Setting<Integer> HTTP_PORT = Setting.of(
                    "httpPort",
                    SettingType.PORT,
                    "The port in injected addresses and of the runner, if not that of `defaultHttpEndpoint`.")
            .withOlderNames("port");

    /** Called by {@link ServiceLoader}. */
    public LibertyRemoteAdapter() {}

    @Override
    public String id() {
        return "liberty-remote";
    }

    @Override
    public Mode mode() {
        return Mode.REMOTE;
    }

    @Override
    public Set<Capability> capabilities() {
        Set<Capability> all = EnumSet.of(Capability.SIDE_BY_SIDE);
        all.addAll(LibertySettings.CAPABILITIES);
        return all;
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> ignored = List.of(
                Setting.ignored("serverName", "The host and the port say which server is meant."),
                Setting.ignored("serverStartTimeout", "The server must be running already."),
                Setting.ignored("outputToConsole", "The server's output stays on its machine."));
        return Stream.of(
                        List.<Setting<?>>of(HOST, HTTPS_PORT, HTTP_PORT, USER, PASSWORD),
                        AdminHttp.TRUST_SETTINGS,
                        List.<Setting<?>>of(LOG_FILE),
                        LibertySettings.COMMON,
                        ignored)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Container create(ContainerRequest request) {
        Settings settings = request.settings();
        return new GuardedContainer(request.name(), new RemoteServer(() -> {
            RestConnector connector = new RestConnector(settings);
            connector.signIn();
            int port = settings.find(HTTP_PORT).orElseGet(connector::httpPort);
            return LibertyConnection.toSharedServer(connector, Uris.root("http", settings.get(HOST), port), settings);
        }));
    }
}
