package dev.berth.adapter.tomcat.embedded.internal;

import static java.util.Objects.requireNonNullElse;

import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.NameInUseException;
import dev.berth.spi.Settings;
import dev.berth.spi.WebModule;
import dev.berth.support.embedded.Embedding;
import dev.berth.support.lifecycle.Causes;
import dev.berth.support.lifecycle.Cluster;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.ZipArchive;
import dev.berth.support.tomcat.SharedResources;
import dev.berth.support.tomcat.server.CdiWiring;
import dev.berth.support.tomcat.server.ContextResources;
import dev.berth.support.tomcat.server.StartupErrors;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.Wrapper;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.startup.Constants;
import org.apache.catalina.startup.ContextConfig;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.util.ContextName;
import org.apache.tomcat.util.IntrospectionUtils;
import org.apache.tomcat.util.scan.StandardJarScanner;

/** One archive as a context of a Tomcat host. */
final class WebApplication {

    private final StandardHost host;
    private final String archiveName;
    private final StandardContext context = new StandardContext();
    private final CdiWiring cdi = new CdiWiring(context);

    WebApplication(StandardHost host, DeploymentRequest request, Path unpacked, Settings settings) {
        this.host = host;
        this.archiveName = request.name();
        Path root = webRoot(request, unpacked);
        ContextName name = new ContextName(request.baseName() + ".war", true);
        context.setName(name.getName());
        context.setPath(name.getPath());
        context.setWebappVersion(name.getVersion());
        context.setDocBase(root.toString());
        context.setWorkDir(unpacked.resolveSibling("work").toString());
        context.setDelegate(!settings.get(Embedding.ISOLATION));
        if (settings.isSet(Cluster.SETTING)) {
            cdi.shareIdentity();
        }
        // These checks need JVM flags, and warn on each undeploy without them.
        context.setClearReferencesThreadLocals(false);
        context.setClearReferencesRmiTargets(false);
        // Only Tomcat 10.1 has this one.
        IntrospectionUtils.setProperty(context, "clearReferencesObjectStreamClassCaches", "false");
        useContextXml(root.resolve(Constants.ApplicationContextXml));

        StandardJarScanner scanner = new StandardJarScanner();
        scanner.setScanClassPath(false);
        scanner.setScanManifest(false);
        context.setJarScanner(scanner);

        ContextConfig config = new ContextConfig();
        config.setDefaultWebXml(Constants.NoDefaultWebXml);
        context.addLifecycleListener(new Tomcat.DefaultWebXmlListener());
        context.addLifecycleListener(config);
        context.addLifecycleListener(event -> {
            if (event.getType().equals(Lifecycle.CONFIGURE_START_EVENT)) {
                DefaultPool.applyTo(context);
                cdi.attach();
            }
        });
    }

    private static Path webRoot(DeploymentRequest request, Path unpacked) {
        if (request.extension().equals("war")) {
            return unpacked;
        }
        Path folder = unpacked.resolveSibling("war");
        Folders.unpack(ZipArchive.asWar(request, "Tomcat"), folder);
        return folder;
    }

    private void useContextXml(Path file) {
        try {
            if (Files.isRegularFile(file)) {
                context.setConfigFile(file.toUri().toURL());
            }
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    void provide(SharedResources resources) {
        ContextResources.addTo(context, resources.all());
    }

    void start() {
        if (host.findChild(context.getName()) != null) {
            throw new NameInUseException("another archive already has the context root '" + context.getPath() + "/'");
        }
        try (StartupErrors errors = new StartupErrors().listenTo(Logger.getLogger("org.apache"))) {
            Optional<Throwable> thrown = add();
            if (!context.getState().isAvailable()) {
                Optional<Throwable> cause =
                        errors.firstCause(Thread.currentThread()).or(() -> thrown);
                String words = cause.map(Causes::describe).orElse("its context did not start")
                        + errors.quote(Thread.currentThread());
                remove();
                throw new DeploymentException(words, cause.orElse(null));
            }
        }
    }

    private Optional<Throwable> add() {
        try {
            host.addChild(context);
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            return Optional.of(StartupErrors.unwrapped(e));
        }
    }

    WebModule describe(URI server) {
        List<WebModule.Servlet> servlets = Stream.of(context.findChildren())
                .map(Wrapper.class::cast)
                .map(servlet -> new WebModule.Servlet(
                        servlet.getName(), requireNonNullElse(servlet.getServletClass(), servlet.getName())))
                .toList();
        return new WebModule(archiveName, server.resolve(context.getEncodedPath() + "/"), servlets);
    }

    void remove() {
        try {
            // Tomcat removes by name, and that name may have gone to another archive in a race.
            if (context.equals(host.findChild(context.getName()))) {
                host.removeChild(context);
            }
        } finally {
            cdi.detach();
        }
    }
}
