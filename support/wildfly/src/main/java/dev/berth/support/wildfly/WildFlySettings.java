package dev.berth.support.wildfly;

import dev.berth.spi.Capability;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;

/** The settings that several of WildFly's adapters have. */
@API(status = API.Status.INTERNAL)
public final class WildFlySettings {
    /** What every WildFly can do. */
    public static final Set<Capability> CAPABILITIES = Set.of(
            Capability.SERVLET,
            Capability.CDI,
            Capability.AUTHENTICATION,
            Capability.JNDI,
            Capability.EAR,
            Capability.ENTERPRISE);

    /** The host of injected addresses. */
    public static final Setting<String> HOST = Setting.of(
            "host",
            SettingType.TEXT,
            "The host in injected addresses and of the runner, if not the one that the server reports.");
    /** The port of injected addresses, on a remote server. */
    public static final Setting<Integer> MAPPED_PORT = Setting.of(
                    "port",
                    SettingType.PORT,
                    "The port in injected addresses and of the runner, if not the one that the server has bound.")
            .withOlderNames("remoteServerHttpPort");
    /** Who signs in to a server that Berth has not booted. */
    public static final Setting<String> USER = Setting.of(
            "username",
            SettingType.TEXT,
            "A management user of a server that is already running. On its own machine none is needed.");
    /** That user's password. */
    public static final Setting<String> PASSWORD =
            Setting.of("password", SettingType.TEXT, "That user's password.").asSecret();
    /** The installation. */
    public static final Setting<Path> HOME = Setting.of(
            "jbossHome",
            SettingType.PATH,
            "An installation, which is only read. Else `-Djboss.home`, `JBOSS_HOME`, or a download.");
    /** Where a managed server's configuration outlasts a restart. */
    public static final Setting<Path> KEEP_IN = Setting.of(
            "keepConfigurationIn",
            SettingType.PATH,
            "A folder in which the server's configuration and data outlast a restart. Without it, each start is fresh.");

    /** Further modules. */
    public static final Setting<String> MODULE_PATH = Setting.of(
            "modulePath",
            SettingType.TEXT,
            "Folders of modules, separated by `${:}`, which come before the installation's.");

    static final Setting<String> SCHEME = Setting.of(
                    "protocol", SettingType.oneOf("http", "https"), "Which kind of listener serves the tests.")
            .withDefault("http");
    static final Setting<String> SOCKET_BINDING = Setting.of(
            "socketBindingName",
            SettingType.TEXT,
            "The socket binding that serves the tests, if not that of the first listener.");
    static final Setting<Duration> DEPLOY_TIMEOUT = Setting.of(
                    "deploymentTimeoutInSeconds",
                    SettingType.SECONDS,
                    "How long a deployment, or any other operation, may take.")
            .withDefault(Duration.ofMinutes(5));
    static final Setting<String> SERVER_CONFIG = Setting.of(
                    "serverConfig",
                    SettingType.TEXT,
                    "The configuration file: a name in `standalone/configuration`, or a path.")
            .withOlderNames("readOnlyServerConfig")
            .withDefault("standalone.xml");
    static final Setting<List<String>> SERVER_ARGUMENTS = Setting.of(
                    "jbossArguments",
                    SettingType.ARGUMENTS,
                    "Further arguments for the server, such as `--stability=preview`.")
            .withDefault(List.of());
    static final Setting<String> YAML = Setting.of(
            "yamlConfiguration", SettingType.TEXT, "YAML files, separated by commas, that change the configuration.");
    static final Setting<Boolean> ADMIN_ONLY = Setting.of(
                    "adminOnly", SettingType.BOOLEAN, "Boots for management alone, and serves no deployment.")
            .withDefault(false);
    static final Setting<Integer> PORT_OFFSET = Setting.of(
            "portOffset",
            SettingType.integerFrom(0),
            "What is added to the configuration's ports, instead of a number at which all are free.");
    /** The management port of a server that Berth boots. */
    public static final Setting<Integer> MANAGEMENT_PORT =
            Setting.of("managementPort", SettingType.PORT, "The management port, whatever the offset.");

    static final Setting<Integer> HTTP_PORT = Setting.of(
                    "port", SettingType.PORT, "The HTTP port, whatever the offset.")
            .withOlderNames("httpPort");

    /** Those of every mode. */
    public static final List<Setting<?>> COMMON = List.of(
            HOST,
            SCHEME,
            SOCKET_BINDING,
            DEPLOY_TIMEOUT,
            Setting.ignored("deploymentFailurePattern", "A rejection always has the server's whole description."));

    /** Those of a server that Berth boots. */
    public static final List<Setting<?>> BOOT = List.of(
            HOME,
            MODULE_PATH,
            SERVER_CONFIG,
            SERVER_ARGUMENTS,
            YAML,
            ADMIN_ONLY,
            PORT_OFFSET,
            HTTP_PORT,
            MANAGEMENT_PORT,
            Setting.ignored(
                    "setupCleanServerBaseDir",
                    "The server runs in a private base folder, unless you set `jboss.server.base.dir`."),
            Setting.ignored(
                    "cleanServerBaseDir",
                    "The server runs in a private base folder, unless you set `jboss.server.base.dir`."));

    private WildFlySettings() {}
}
