package dev.berth.adapter.jetty.embedded.internal;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Content;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.NoVerdictException;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.Settings;
import dev.berth.support.cdi.WeldInstallation;
import dev.berth.support.embedded.EmbeddedServer;
import dev.berth.support.lifecycle.Causes;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerDriver;
import dev.berth.support.lifecycle.Uris;
import dev.berth.support.lifecycle.ZipArchive;
import java.net.URI;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jetty.http.CookieCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Jetty;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.util.thread.ScheduledExecutorScheduler;
import org.jspecify.annotations.Nullable;

/** One Jetty. */
public final class JettyServer implements EmbeddedServer {
    private static final ClassLoader ENVIRONMENT = Environment.choose();
    private static final int SECURE_PORT = 443;

    private static final Logger JASPERS_SCHEMAS = Logger.getLogger("org.apache.tomcat.util.descriptor.DigesterFactory");

    static {
        // Jasper warns that it lacks schemas which only Tomcat ships, and which it uses only if told to validate.
        JASPERS_SCHEMAS.setLevel(Level.SEVERE);
    }

    private record Running(Server server, Applications applications) {}

    private final Settings settings;
    private final PortAllocator ports;
    private @Nullable Running running;

    /** Called by reflection, in the server's class loader. */
    public JettyServer(ContainerRequest container) {
        this.settings = container.settings();
        this.ports = new PortAllocator(container.name());
    }

    @Override
    public ServerInfo start(Path workFolder) {
        WeldInstallation.requireMatchingApi(getClass().getClassLoader());
        String address = settings.get(JettyEmbeddedAdapter.BIND_ADDRESS);
        int port = ports.of(settings, JettyEmbeddedAdapter.HTTP_PORT);
        URI root = Uris.root("http", address.matches("[0.:]+") ? PortAllocator.LOOPBACK : address, port);
        QueuedThreadPool threads = new QueuedThreadPool();
        threads.setDaemon(true);
        Server server = new Server(threads, new ScheduledExecutorScheduler("jetty-scheduler", true), null);
        server.setTempDirectory(workFolder.toFile());
        ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(httpConfiguration()));
        connector.setHost(address);
        connector.setPort(port);
        settings.find(JettyEmbeddedAdapter.IDLE_TIMEOUT).ifPresent(connector::setIdleTimeout);
        server.addConnector(connector);
        running = new Running(server, new Applications(server, root, settings, ENVIRONMENT));
        try {
            server.start();
        } catch (Exception e) {
            throw new ContainerException(Causes.describe(e), e);
        }
        return ServerInfo.of("Jetty " + Jetty.VERSION
                        + (Environment.isEe10(getClass().getClassLoader()) ? " (EE 10)" : " (EE 11)"))
                .withAddress(root);
    }

    private HttpConfiguration httpConfiguration() {
        HttpConfiguration http = new HttpConfiguration();
        // Where an application demands TLS, Jetty redirects only if it knows a port for that.
        http.setSecurePort(SECURE_PORT);
        settings.find(JettyEmbeddedAdapter.HEADER_SIZE).ifPresent(size -> {
            http.setRequestHeaderSize(size);
            http.setResponseHeaderSize(size);
        });
        settings.find(JettyEmbeddedAdapter.REQUEST_COOKIES)
                .map(CookieCompliance::from)
                .ifPresent(http::setRequestCookieCompliance);
        settings.find(JettyEmbeddedAdapter.RESPONSE_COOKIES)
                .map(CookieCompliance::from)
                .ifPresent(http::setResponseCookieCompliance);
        return http;
    }

    @Override
    public ServerDriver.Installed deploy(DeploymentRequest request, Path unpacked) {
        if (request.content() instanceof Content.Resources) {
            throw new NoVerdictException("Jetty takes resources only within an archive, in WEB-INF/jetty-env.xml");
        }
        Path root = unpacked;
        if (!request.extension().equals("war")) {
            root = unpacked.resolveSibling("war");
            Folders.unpack(ZipArchive.asWar(request, "Jetty"), root);
        }
        return requireNonNull(running).applications().deploy(request, root);
    }

    @Override
    public void stop() {
        Running stopping = running;
        running = null;
        try {
            if (stopping != null) {
                stopping.server().stop();
                stopping.server().destroy();
            }
        } catch (Exception e) {
            throw new ContainerException("Jetty did not stop cleanly: " + Causes.describe(e), e);
        } finally {
            ports.release();
        }
    }
}
