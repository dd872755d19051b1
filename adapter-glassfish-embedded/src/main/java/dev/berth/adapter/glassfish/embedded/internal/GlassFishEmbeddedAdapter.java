package dev.berth.adapter.glassfish.embedded.internal;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.support.embedded.BootLimit;
import dev.berth.support.embedded.ClassPathJars;
import dev.berth.support.embedded.Embedding;
import dev.berth.support.embedded.JdkPackages;
import dev.berth.support.glassfish.GlassFishSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/** GlassFish in the test JVM. */
public final class GlassFishEmbeddedAdapter implements Adapter {
    static final Setting<Integer> HTTP_PORT =
            Setting.of("bindHttpPort", SettingType.PORT, "The HTTP port, instead of a free one.");
    static final Setting<Integer> HTTPS_PORT =
            Setting.of("bindHttpsPort", SettingType.PORT, "The HTTPS port, instead of a free one.");
    static final Setting<Path> INSTANCE_ROOT =
            Setting.of("instanceRoot", SettingType.PATH, "A domain's folder, of which a copy is run.");
    static final Setting<String> CONFIGURATION = Setting.of(
            "configurationXml", SettingType.TEXT, "The path or URL of a `domain.xml`, of which a copy is run.");
    static final Setting<String> RESOURCES = Setting.of(
                    "resourcesXml",
                    SettingType.TEXT,
                    "Files like `glassfish-resources.xml`, separated by commas, to add after the boot.")
            .withOlderNames("sunResourcesXml");

    private static final Embedding EMBEDDING = Embedding.of(
                    GlassFishEmbeddedAdapter.class,
                    "dev.berth.adapter.glassfish.embedded.internal.EmbeddedGlassFish",
                    "org.glassfish.main.extras:glassfish-embedded-all",
                    ClassPathJars.with("org.glassfish.embeddable"))
            .sharing(
                    "org.glassfish.embeddable",
                    "org.glassfish.embeddable.spi",
                    GlassFishSettings.class.getPackageName())
            .quietening(
                    "jakarta.enterprise",
                    "jakarta.resourceadapter",
                    "org.glassfish",
                    "com.sun",
                    "org.jboss.weld",
                    "org.hibernate.validator",
                    "org.eclipse.persistence");

    /** Called by {@link ServiceLoader}. */
    public GlassFishEmbeddedAdapter() {}

    @Override
    public String id() {
        return "glassfish-embedded";
    }

    @Override
    public Mode mode() {
        return Mode.EMBEDDED;
    }

    @Override
    public Set<Capability> capabilities() {
        return GlassFishSettings.CAPABILITIES;
    }

    @Override
    public List<Setting<?>> settings() {
        List<Setting<?>> own = List.of(
                HTTP_PORT,
                HTTPS_PORT,
                INSTANCE_ROOT,
                CONFIGURATION,
                RESOURCES,
                GlassFishSettings.POST_BOOT,
                BootLimit.SETTING,
                JdkPackages.SETTING,
                Embedding.ISOLATION,
                ClassPathJars.SERVER_PACKAGES,
                Setting.ignored("installRoot", "All of the server is in `glassfish-embedded-all`."),
                Setting.ignored("configurationReadOnly", "The server changes only its private copy."),
                Setting.ignored("cleanup", "The private folder is always deleted."));
        return Stream.concat(own.stream(), GlassFishSettings.DEPLOYING.stream()).toList();
    }

    @Override
    public Container create(ContainerRequest request) {
        return EMBEDDING.container(request, Optional.empty());
    }
}
