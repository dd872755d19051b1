package dev.berth.adapter.hibernate.embedded.internal;

import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.support.embedded.ClassPathJars;
import dev.berth.support.embedded.Embedding;
import dev.berth.support.lifecycle.Lines;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** CDI, persistence and transactions in the test JVM, without a server around them. */
public final class HibernateEmbeddedAdapter implements Adapter {
    static final Setting<String> JDBC_URL = Setting.of(
                    "url",
                    SettingType.TEXT,
                    "The JDBC URL of the database, whose driver must be on the class path. Without it, each deployment has a new H2 in memory.")
            .asSecret();
    static final Setting<String> USER =
            Setting.of("user", SettingType.TEXT, "The database's user.").withOlderNames("username");
    static final Setting<String> PASSWORD =
            Setting.of("password", SettingType.TEXT, "That user's password.").asSecret();
    static final Setting<Integer> POOL_SIZE = Setting.of(
                    "maxPoolSize", SettingType.integerFrom(1), "How many connections a data source may have open.")
            .withDefault(20);
    static final Setting<Boolean> CREATE_SCHEMA = Setting.of(
            "createSchema",
            SettingType.BOOLEAN,
            "Whether Hibernate creates the tables of a unit that does not ask for that. By default it does so only without `url`.");
    static final Setting<List<String>> PROPERTIES = Setting.of(
                    "unitProperties",
                    Lines.TYPE,
                    "Properties for every persistence unit, which beat its own: one `name=value` on each line.")
            .withDefault(List.of());

    private static final Embedding EMBEDDING = Embedding.of(
                    HibernateEmbeddedAdapter.class,
                    "dev.berth.adapter.hibernate.embedded.internal.HibernateServer",
                    "org.hibernate.orm:hibernate-core",
                    ClassPathJars.with(
                                    "org.jboss.weld",
                                    "org.jboss.classfilewriter",
                                    "org.jboss.logging",
                                    "org.hibernate",
                                    "org.jboss.jandex",
                                    "net.bytebuddy.dynamic",
                                    "org.antlr.v4.runtime",
                                    "com.fasterxml.classmate",
                                    "org.glassfish.expressly",
                                    "org.glassfish.jaxb",
                                    "com.sun.istack",
                                    "com.sun.xml.txw2",
                                    "org.eclipse.angus.activation",
                                    "org.eclipse.yasson",
                                    "org.eclipse.parsson",
                                    "com.arjuna",
                                    "org.jboss.tm",
                                    "org.reactivestreams",
                                    "org.eclipse.microprofile.reactive.streams",
                                    "io.agroal")
                            .without(
                                    "org.jboss.weld.environment.servlet",
                                    "org.jboss.weld.junit",
                                    "org.jboss.weld.junit5",
                                    "org.glassfish.embeddable")
                            .alongWith("dev.berth.support.cdi.WeldCdi", "dev.berth.support.weld.WeldApplication"))
            .quietening("org.jboss.weld", "org.hibernate", "com.arjuna", "io.agroal");

    /** Called by {@link ServiceLoader}. */
    public HibernateEmbeddedAdapter() {}

    @Override
    public String id() {
        return "hibernate-embedded";
    }

    @Override
    public Mode mode() {
        return Mode.EMBEDDED;
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(
                Capability.CDI, Capability.JNDI, Capability.EAR, Capability.LOCAL_ACCESS, Capability.SIDE_BY_SIDE);
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                JDBC_URL,
                USER,
                PASSWORD,
                POOL_SIZE,
                CREATE_SCHEMA,
                PROPERTIES,
                Embedding.ISOLATION,
                ClassPathJars.SERVER_PACKAGES,
                Embedding.FLAT);
    }

    @Override
    public Container create(ContainerRequest request) {
        return EMBEDDING.container(request, Optional.empty());
    }
}
