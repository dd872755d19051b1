package dev.berth.conformance;

import dev.berth.conformance.internal.fixtures.FailingListener;
import dev.berth.conformance.internal.fixtures.FailingObserver;
import dev.berth.conformance.internal.fixtures.Probe;
import dev.berth.conformance.internal.fixtures.ProbeServlet;
import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.spi.Capability;
import dev.berth.spi.Content;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentRequest;
import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** Archives that can be asked about themselves, over HTTP or without a network. */
final class Probes {
    private final Subject subject;

    Probes(Subject subject) {
        this.subject = subject;
    }

    WebArchive archive(String marker) {
        WebArchive archive = ShrinkWrap.create(WebArchive.class)
                .addClass(Probe.class)
                .addAsResource(new StringAsset(marker), Probe.MARKER);
        return subject.can(Capability.SERVLET) ? archive.addClass(ProbeServlet.class) : archive;
    }

    DeploymentRequest request(String name, String marker) {
        return request(name, archive(marker));
    }

    /** An archive that is sound as a file, and that fails as it starts. */
    DeploymentRequest failing(String name) {
        WebArchive archive = archive("failing");
        return request(
                name,
                subject.can(Capability.SERVLET)
                        ? archive.addClass(FailingListener.class)
                        : archive.addClass(FailingObserver.class)
                                .addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml"));
    }

    static DeploymentRequest request(String name, Archive<?> archive) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        archive.as(ZipExporter.class).exportTo(bytes);
        return DeploymentRequest.of(name, new Content.ZipBytes(bytes.toByteArray()));
    }

    static String marker(Deployed deployed) {
        return ask(deployed, Probe.MARKER);
    }

    static String ask(Deployed deployed, String question) {
        return deployed.localAccess()
                .map(access -> access.call(Probe.class.getName(), () -> askLocally(question)))
                .orElseGet(() -> Web.text(deployed.webModules().get(0).baseUri().resolve("probe?" + question)));
    }

    /** Whether a deployment still gives its marker; a server that is gone or says 404 does not. */
    static boolean answers(Deployed deployed, String marker) {
        try {
            return marker(deployed).equals(marker);
        } catch (IllegalStateException | UncheckedIOException gone) {
            return false;
        }
    }

    private static String askLocally(String question) {
        try {
            return (String) Class.forName(
                            Probe.class.getName(), true, Thread.currentThread().getContextClassLoader())
                    .getMethod("answer", String.class)
                    .invoke(null, question);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The context class loader is not the deployment's", e);
        }
    }
}
