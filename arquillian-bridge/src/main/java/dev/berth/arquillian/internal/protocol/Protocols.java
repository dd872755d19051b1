package dev.berth.arquillian.internal.protocol;

import org.jboss.arquillian.container.test.spi.client.protocol.Protocol;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.arquillian.protocol.servlet5.v_5.ServletProtocol;

/** The servlet protocol under each name that descriptors and tests ask for. */
public final class Protocols {
    private Protocols() {}

    /** Arquillian refuses a second protocol of one name. */
    public static void register(LoadableExtension.ExtensionBuilder builder) {
        builder.override(Protocol.class, ServletProtocol.class, Servlet50.class);
        replace(builder, "org.jboss.arquillian.protocol.servlet5.v_6.ServletProtocol", Servlet60.class);
        replace(builder, "org.jboss.arquillian.protocol.servlet.v_2_5.ServletProtocol", Servlet25.class);
        replace(builder, "org.jboss.arquillian.protocol.servlet.v_3.ServletProtocol", Servlet30.class);
        replace(builder, "org.jboss.as.arquillian.protocol.jmx.ExtendedJMXProtocol", JmxStandIn.class);
    }

    private static void replace(
            LoadableExtension.ExtensionBuilder builder, String theirs, Class<? extends TokenProtocol> ours) {
        try {
            builder.override(
                    Protocol.class,
                    Class.forName(theirs, false, Protocols.class.getClassLoader())
                            .asSubclass(Protocol.class),
                    ours);
        } catch (ClassNotFoundException absent) {
            builder.service(Protocol.class, ours);
        }
    }

    /** For {@code Servlet 2.5}. */
    public static final class Servlet25 extends TokenProtocol {
        public Servlet25() {
            super("Servlet 2.5");
        }
    }

    /** For {@code Servlet 3.0}. */
    public static final class Servlet30 extends TokenProtocol {
        public Servlet30() {
            super("Servlet 3.0");
        }
    }

    /** For {@code Servlet 5.0}. */
    public static final class Servlet50 extends TokenProtocol {
        public Servlet50() {
            super("Servlet 5.0");
        }
    }

    /** For {@code Servlet 6.0}. */
    public static final class Servlet60 extends TokenProtocol {
        public Servlet60() {
            super("Servlet 6.0");
        }
    }
}
