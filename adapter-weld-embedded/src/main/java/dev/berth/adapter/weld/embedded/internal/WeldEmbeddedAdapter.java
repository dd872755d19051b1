package dev.berth.adapter.weld.embedded.internal;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.support.embedded.ClassPathJars;
import dev.berth.support.embedded.Embedding;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;

/** Weld in the test JVM: CDI and nothing else, with one Weld container for each deployment. */
public final class WeldEmbeddedAdapter implements Adapter {

    static final Setting<Boolean> CONVERSATION_SCOPE = Setting.of(
                    "enableConversationScope",
                    SettingType.BOOLEAN,
                    "Whether each test has a conversation, beside its request and session.")
            .withDefault(true);

    static final Setting<String> ENVIRONMENT = Setting.of(
                    "environment",
                    SettingType.TEXT,
                    "With `EE_INJECT` or `EE`, tests on the bridge get stand-ins for transactions and enterprise beans. A `@BerthTest` gets none.")
            .withDefault("SE");

    private static final Embedding EMBEDDING = Embedding.of(
                    WeldEmbeddedAdapter.class,
                    "dev.berth.adapter.weld.embedded.internal.WeldServer",
                    "org.jboss.weld.se:weld-se-core",
                    ClassPathJars.with("org.jboss.weld", "org.jboss.classfilewriter", "org.jboss.logging")
                            .without(
                                    "org.jboss.weld.environment.servlet",
                                    "org.jboss.weld.junit",
                                    "org.jboss.weld.junit5",
                                    "org.glassfish.embeddable")
                            .alongWith("dev.berth.support.cdi.WeldCdi", "dev.berth.support.weld.WeldApplication"))
            .quietening("org.jboss.weld");

    /** Called by {@link ServiceLoader}. */
    public WeldEmbeddedAdapter() {}

    @Override
    public String id() {
        return "weld-embedded";
    }

    @Override
    public Mode mode() {
        return Mode.EMBEDDED;
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.CDI, Capability.EAR, Capability.LOCAL_ACCESS, Capability.SIDE_BY_SIDE);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                CONVERSATION_SCOPE, Embedding.ISOLATION, ClassPathJars.SERVER_PACKAGES, Embedding.FLAT, ENVIRONMENT);
    }

    @Override
    public Container create(ContainerRequest request) {
        return EMBEDDING.container(request, Optional.empty());
    }
}
