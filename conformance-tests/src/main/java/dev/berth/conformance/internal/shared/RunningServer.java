package dev.berth.conformance.internal.shared;

import dev.berth.conformance.internal.fixtures.Probe;
import dev.berth.conformance.internal.fixtures.ProbeServlet;
import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.core.Berth;
import dev.berth.core.BerthContainer;
import dev.berth.spi.Content;
import dev.berth.spi.DeploymentRequest;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** A container with default settings but for the given ones, started until it is closed. */
public final class RunningServer implements AutoCloseable {
    private final Berth berth;
    public final BerthContainer container;
    private final Optional<URI> address;

    public RunningServer(String adapter, Map<String, String> settings) {
        berth = Berth.open(adapter);
        container = berth.container();
        try {
            address = container.start(settings).address();
        } catch (RuntimeException e) {
            berth.close();
            throw e;
        }
    }

    public URI address() {
        return address.orElseThrow();
    }

    public static DeploymentRequest probe(String name, String marker) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ShrinkWrap.create(WebArchive.class)
                .addClasses(Probe.class, ProbeServlet.class)
                .addAsResource(new StringAsset(marker), Probe.MARKER)
                .as(ZipExporter.class)
                .exportTo(bytes);
        return DeploymentRequest.of(name, new Content.ZipBytes(bytes.toByteArray()));
    }

    public static String marker(URI module) {
        return Web.text(module.resolve("probe?" + Probe.MARKER));
    }

    public URI deploy(String name, String marker) {
        return container.deploy(probe(name, marker)).webModules().get(0).baseUri();
    }

    @Override
    public void close() {
        berth.close();
    }
}
