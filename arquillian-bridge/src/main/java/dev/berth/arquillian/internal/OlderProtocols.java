package dev.berth.arquillian.internal;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.arquillian.container.test.spi.client.deployment.DeploymentPackager;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.arquillian.protocol.servlet5.v_5.ServletProtocol;

/** The servlet protocol under the other names that descriptors and tests ask for. */
public final class OlderProtocols {
    private static final Logger LOG = System.getLogger("dev.berth");
    private static final AtomicBoolean WARNED = new AtomicBoolean();

    private OlderProtocols() {}

    /** Arquillian refuses a second protocol of one name. */
    static List<Class<? extends ServletProtocol>> missing() {
        List<Class<? extends ServletProtocol>> missing = new ArrayList<>();
        if (!LoadableExtension.Validate.classExists("org.jboss.arquillian.protocol.servlet.v_3.ServletProtocol")) {
            missing.addAll(List.of(Servlet25.class, Servlet30.class));
        }
        if (!LoadableExtension.Validate.classExists("org.jboss.as.arquillian.protocol.jmx.ExtendedJMXProtocol")) {
            missing.add(Jmx.class);
        }
        return missing;
    }

    /** For {@code Servlet 2.5}. */
    public static final class Servlet25 extends ServletProtocol {
        @Override
        protected String getProtocolName() {
            return "Servlet 2.5";
        }
    }

    /** For {@code Servlet 3.0}. */
    public static final class Servlet30 extends ServletProtocol {
        @Override
        protected String getProtocolName() {
            return "Servlet 3.0";
        }
    }

    /** For the protocol of WildFly's own adapter. */
    public static final class Jmx extends ServletProtocol {
        @Override
        protected String getProtocolName() {
            return "jmx-as7";
        }

        @Override
        public DeploymentPackager getPackager() {
            if (!WARNED.getAndSet(true)) {
                LOG.log(Level.WARNING, "Berth has no protocol 'jmx-as7', and uses the servlet protocol");
            }
            return super.getPackager();
        }
    }
}
