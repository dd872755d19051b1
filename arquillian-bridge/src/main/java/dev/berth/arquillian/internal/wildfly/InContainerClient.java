package dev.berth.arquillian.internal.wildfly;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.berth.arquillian.internal.BridgeContainer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.stream.Stream;
import org.jboss.arquillian.container.spi.event.container.BeforeDeploy;
import org.jboss.arquillian.container.test.spi.TestDeployment;
import org.jboss.arquillian.container.test.spi.client.deployment.ProtocolArchiveProcessor;
import org.jboss.arquillian.core.api.Instance;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.as.arquillian.container.ManagementClient;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.Filters;

/** Tells a test inside WildFly where the management interface is, and keeps WildFly's classes out of other servers. */
public final class InContainerClient implements ProtocolArchiveProcessor {
    /** The file and its keys are wildfly-arquillian's. */
    private static final String FILE = "WEB-INF/classes/wildfly-arquillian-config.properties";

    private static final String LIBRARY = ".*/wildfly-common-testenc?richer\\.jar";

    @Inject
    private Instance<BridgeContainer> entry;

    @Inject
    private Instance<ManagementClient> client;

    /** The port is known only at the deployment, since the container may not have started yet. */
    @Override
    public void process(TestDeployment deployment, Archive<?> war) {
        if (!war.contains(FILE)) {
            war.add(() -> new ByteArrayInputStream(properties().getBytes(ISO_8859_1)), FILE);
        }
    }

    private String properties() {
        Properties properties = new Properties();
        if (client.get() instanceof LiveManagementClient live
                && entry.get().container().isStarted()) {
            properties.put("management.protocol", live.getMgmtProtocol());
            properties.put("management.address", live.getMgmtAddress());
            properties.put("management.port", String.valueOf(live.getMgmtPort()));
            Stream.of("username", "password", "authenticationConfig")
                    .forEach(name -> entry.get().property(name).ifPresent(value -> properties.put(name, value)));
        }
        try (ByteArrayOutputStream bytes = new ByteArrayOutputStream()) {
            properties.store(bytes, null);
            return bytes.toString(ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void beforeDeployment(@Observes BeforeDeploy event) {
        Archive<?> archive = event.getDeployment().getTestableArchive();
        if (archive != null && !((BridgeContainer) event.getDeployableContainer()).isWildFly()) {
            archive.getContent(Filters.include(LIBRARY)).keySet().forEach(archive::delete);
        }
    }
}
