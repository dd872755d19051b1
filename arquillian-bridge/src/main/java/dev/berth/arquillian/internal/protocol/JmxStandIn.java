package dev.berth.arquillian.internal.protocol;

import static java.util.stream.Collectors.joining;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.arquillian.container.test.spi.TestDeployment;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.Filters;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.JavaArchive;

/** Takes the place of the protocol of WildFly's own adapter, and names what it cannot do as that does. */
public final class JmxStandIn extends TokenProtocol {
    private static final Logger LOG = System.getLogger("dev.berth");
    private static final AtomicBoolean WARNED = new AtomicBoolean();

    /** A test sees these of WildFly's modules under that protocol. Other servers ignore the entry. */
    private static final List<String> MODULES =
            List.of("org.jboss.modules", "org.jboss.msc", "org.wildfly.security.manager");

    public JmxStandIn() {
        super("jmx-as7");
    }

    @Override
    void prepare(TestDeployment deployment) {
        if (!WARNED.getAndSet(true)) {
            LOG.log(Level.WARNING, "Berth has no protocol 'jmx-as7', and uses the servlet protocol");
        }
        Archive<?> archive = deployment.getApplicationArchive();
        if (archive.getName().endsWith(".ear")
                && archive.getContent(Filters.include(".*\\.war")).isEmpty()) {
            LOG.log(
                    Level.WARNING,
                    () -> "Berth: " + archive.getName()
                            + " has no WAR, so its tests run in one that is added. Unlike under"
                            + " 'jmx-as7', java:module and java:comp are that WAR's. Look beans up as java:app/MODULE/BEAN");
        }
        deployment
                .getAuxiliaryArchives()
                .add(ShrinkWrap.create(JavaArchive.class, "berth-jmx-modules.jar")
                        .setManifest(new StringAsset(MODULES.stream()
                                .map(module -> module + " optional export")
                                .collect(joining(",\n ", "Manifest-Version: 1.0\nDependencies: ", "\n")))));
    }
}
