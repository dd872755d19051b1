package dev.berth.support.glassfish;

import dev.berth.spi.Capability;
import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.AdminHttp;
import dev.berth.support.lifecycle.Lines;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;

/** The settings that several of GlassFish's adapters have. */
@API(status = API.Status.INTERNAL)
public final class GlassFishSettings {
    /** What every GlassFish can do. */
    public static final Set<Capability> CAPABILITIES = Set.of(
            Capability.SERVLET,
            Capability.CDI,
            Capability.AUTHENTICATION,
            Capability.JNDI,
            Capability.EAR,
            Capability.ENTERPRISE);

    /** The host of the domain's administration server. */
    public static final Setting<String> ADMIN_HOST = Setting.of(
                    "adminHost", SettingType.TEXT, "The host of the administration server.")
            .withDefault("localhost");
    /** The administrator. */
    public static final Setting<String> USER = Setting.of("adminUser", SettingType.TEXT, "The administrator's name.")
            .withDefault("admin");
    /** The administrator's password. */
    public static final Setting<String> PASSWORD = Setting.of(
                    "adminPassword", SettingType.TEXT, "The administrator's password.")
            .asSecret();
    /** Whether secure admin is on. */
    public static final Setting<Boolean> HTTPS = Setting.of(
                    "adminHttps", SettingType.BOOLEAN, "Whether the domain has secure admin, and so speaks TLS.")
            .withDefault(false);
    /** The host of injected addresses. */
    public static final Setting<String> HOST = Setting.of(
            "host", SettingType.TEXT, "The host in injected addresses and of the runner, if not the instance's own.");
    /** The port of injected addresses. */
    public static final Setting<Integer> MAPPED_PORT = Setting.of(
            "port", SettingType.PORT, "The port in injected addresses and of the runner, if not the listener's own.");
    /** The commands to run after the boot. */
    public static final Setting<List<String>> POST_BOOT = Setting.of(
                    "postBootCommands", Lines.TYPE, "`asadmin` commands to run after the boot, one on each line.")
            .withDefault(List.of());

    static final Setting<String> TARGET = Setting.of(
                    "target", SettingType.TEXT, "The instance or cluster to deploy to.")
            .withDefault("server");
    static final Setting<String> LIBRARIES =
            Setting.of("libraries", SettingType.TEXT, "The `--libraries` of each deployment.");
    static final Setting<String> PROPERTIES =
            Setting.of("properties", SettingType.TEXT, "The `--properties` of each deployment.");
    static final Setting<String> TYPE = Setting.of("type", SettingType.TEXT, "The `--type` of each deployment.");
    static final Setting<Boolean> ADD_NAME = Setting.of(
                    "addDeployName",
                    SettingType.BOOLEAN,
                    "Names each application after its archive, even if its descriptor has a name.")
            .withDefault(false);
    static final Setting<Boolean> WEB_OVER_HTTPS = Setting.of(
                    "httpsPortAsDefault",
                    SettingType.BOOLEAN,
                    "Reaches deployments by the secure listener, whose certificate the JVM must trust.")
            .withDefault(false);
    static final Setting<Duration> DEPLOY_TIMEOUT = Setting.of(
                    "deploymentTimeoutInSeconds",
                    SettingType.SECONDS,
                    "How long a deployment, or any other command, may take.")
            .withDefault(Duration.ofMinutes(5));

    /** Those of every mode. */
    public static final List<Setting<?>> DEPLOYING = List.of(LIBRARIES, PROPERTIES, TYPE, ADD_NAME, WEB_OVER_HTTPS);

    /** Those of a domain in another process. */
    public static final List<Setting<?>> ADMIN = List.of(
            ADMIN_HOST,
            USER,
            PASSWORD,
            HTTPS,
            AdminHttp.TRUST_STORE,
            AdminHttp.TRUST_STORE_PASSWORD,
            AdminHttp.IGNORE_CERTIFICATES,
            TARGET,
            DEPLOY_TIMEOUT,
            Setting.ignored("authorisation", "Berth signs in whenever `adminPassword` is set."));

    private GlassFishSettings() {}

    /**
     * Returns a request in which each unset setting has the value of the system property {@code glassfish.<name>}.
     *
     * @throws ContainerException if such a value is of the wrong type
     */
    public static ContainerRequest withSystemProperties(ContainerRequest request, List<Setting<?>> declared) {
        Settings settings = request.settings();
        for (Setting<?> setting : declared) {
            String name = "glassfish." + setting.name();
            try {
                settings = settings.isSet(setting) ? settings : settings.with(setting, System.getProperty(name, ""));
            } catch (IllegalArgumentException e) {
                throw new ContainerException("-D" + name + ": " + e.getMessage(), e);
            }
        }
        return ContainerRequest.of(request.name(), settings);
    }
}
