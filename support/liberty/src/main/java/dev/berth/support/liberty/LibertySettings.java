package dev.berth.support.liberty;

import dev.berth.spi.Capability;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;

/** The settings that both of Liberty's adapters have. */
@API(status = API.Status.INTERNAL)
public final class LibertySettings {
    /** What a Liberty with the features of Jakarta EE can do. */
    public static final Set<Capability> CAPABILITIES = Set.of(
            Capability.SERVLET,
            Capability.CDI,
            Capability.AUTHENTICATION,
            Capability.JNDI,
            Capability.EAR,
            Capability.ENTERPRISE);

    /** The limit of a deployment. */
    public static final Setting<Duration> DEPLOY_TIMEOUT = Setting.of(
                    "deploymentTimeoutInSeconds",
                    SettingType.SECONDS,
                    "How long a deployment, or any other change, may take.")
            .withOlderNames("appDeployTimeout")
            .withDefault(Duration.ofMinutes(5));

    static final Setting<String> SHARED_LIBRARIES = Setting.of(
            "sharedLib",
            SettingType.TEXT,
            "The ids of libraries in the server's configuration, separated by commas, that each deployment sees.");
    static final Setting<String> API_VISIBILITY = Setting.of(
            "apiTypeVisibility", SettingType.TEXT, "The `apiTypeVisibility` of each deployment's class loader.");
    static final Setting<String> DELEGATION = Setting.of(
            "delegation",
            SettingType.oneOf("parentFirst", "parentLast"),
            "The `delegation` of each deployment's class loader.");
    static final Setting<Path> SECURITY = Setting.of(
            "securityConfiguration",
            SettingType.PATH,
            "A file with an `<application-bnd>` element, which goes into each deployment's `<application>`.");

    /** Those of both modes. */
    public static final List<Setting<?>> COMMON = List.of(
            DEPLOY_TIMEOUT,
            SHARED_LIBRARIES,
            API_VISIBILITY,
            DELEGATION,
            SECURITY,
            Setting.ignored("appUndeployTimeout", "`deploymentTimeoutInSeconds` bounds the wait."),
            Setting.ignored("testProtocol", "Tests are always reached through a servlet."));

    private LibertySettings() {}
}
