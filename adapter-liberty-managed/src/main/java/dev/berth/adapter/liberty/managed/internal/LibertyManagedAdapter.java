package dev.berth.adapter.liberty.managed.internal;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.support.download.ServerInstallation;
import dev.berth.support.liberty.LibertySettings;
import dev.berth.support.process.ManagedServer;
import dev.berth.support.process.ProcessSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Open Liberty in a process of its own. */
public final class LibertyManagedAdapter implements Adapter {
    static final Setting<String> VERSION = Setting.of(
                    "version",
                    ServerInstallation.VERSION,
                    "The release to download; if set, the environment's home is not used.")
            .withDefault("25.0.0.9");
    static final Setting<Path> HOME = Setting.of(
            "wlpHome",
            SettingType.PATH,
            "An installation, which is only read. Else `-Dwlp.home`, `WLP_HOME`, or a download.");
    static final Setting<Path> SERVER_XML = Setting.of(
            "serverXml", SettingType.PATH, "The server's configuration. The files beside it are copied too.");
    static final Setting<Path> USER_FOLDER = Setting.of(
            "usrDir",
            SettingType.PATH,
            "The folder with `servers`, `shared` and `extension`, instead of the installation's `usr`.");
    static final Setting<String> SERVER_NAME = Setting.of(
                    "serverName",
                    SettingType.of("a server's name", LibertyManagedAdapter::serverName),
                    "The server of that folder which Berth copies.")
            .withDefault("defaultServer");
    static final Setting<Integer> HTTP_PORT =
            Setting.of("httpPort", SettingType.PORT, "The HTTP port, instead of a free one.");
    static final Setting<String> VERIFIED = Setting.of(
            "verifyApps",
            SettingType.TEXT,
            "Applications of the server's own configuration, separated by commas, without which the start fails.");

    /** The toolkit's settings, under the names that Arquillian's adapter has for them too. */
    private static final Map<String, String> OLDER_NAMES =
            Map.of("startupTimeoutInSeconds", "serverStartTimeout", "stopTimeoutInSeconds", "serverStopTimeout");

    /** Called by {@link ServiceLoader}. */
    public LibertyManagedAdapter() {}

    @Override
    public String id() {
        return "liberty-managed";
    }

    @Override
    public Mode mode() {
        return Mode.MANAGED;
    }

    private static String serverName(String text) {
        if (!text.matches("[\\p{L}\\d_+][\\p{L}\\d_+.-]*")) {
            throw new IllegalArgumentException();
        }
        return text;
    }

    @Override
    public Set<Capability> capabilities() {
        return ManagedServer.withProcess(LibertySettings.CAPABILITIES);
    }

    @Override
    public String environment() {
        return Liberty.INSTALLATION.environment();
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> process = ProcessSettings.ALL.stream()
                .<Setting<?>>map(setting -> OLDER_NAMES.containsKey(setting.name())
                        ? setting.withOlderNames(OLDER_NAMES.get(setting.name()))
                        : setting)
                .toList();
        String privateFolder = "Berth deletes the private server as a whole.";
        List<Setting<?>> ignored = List.of(
                Setting.ignored("deployType", "Each archive gets an `<application>` element."),
                Setting.ignored("addLocalConnector", "Berth needs no JMX connector."),
                Setting.ignored("verifyAppDeployTimeout", "`startupTimeoutInSeconds` bounds the wait."),
                Setting.ignored(
                        "allowAppDeployFailures",
                        "A test says with `@ShouldThrowException` that it expects a failure."),
                Setting.ignored("failSafeUndeployment", privateFolder),
                Setting.ignored("fileDeleteRetries", privateFolder),
                Setting.ignored("standardFileDeleteRetryInterval", privateFolder));
        return Stream.of(
                        List.<Setting<?>>of(VERSION, HOME, SERVER_XML, USER_FOLDER, SERVER_NAME, HTTP_PORT, VERIFIED),
                        LibertySettings.COMMON,
                        process,
                        ignored)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Container create(ContainerRequest request) {
        return ManagedServer.container(request, new Liberty(request));
    }
}
