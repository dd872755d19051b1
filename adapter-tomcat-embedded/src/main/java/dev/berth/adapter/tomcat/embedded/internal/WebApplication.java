package dev.berth.adapter.tomcat.embedded.internal;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.berth.spi.Content;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.NameInUseException;
import dev.berth.spi.NoVerdictException;
import dev.berth.spi.Settings;
import dev.berth.spi.WebModule;
import dev.berth.spi.internal.shared.JarWrapper;
import dev.berth.spi.internal.shared.StoredZip;
import dev.berth.support.embedded.Embedding;
import dev.berth.support.lifecycle.Cluster;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.ZipArchive;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.LifecycleException;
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
        return switch (request.extension()) {
            case "war" -> unpacked;
            case "jar" -> unpackWrapped(request, unpacked.resolveSibling("war"));
            default -> throw new NoVerdictException("Tomcat deploys WAR and JAR files only");
        };
    }

    private static Path unpackWrapped(DeploymentRequest jar, Path folder) {
        ZipArchive zip = ZipArchive.of(jar.content());
        Map<String, byte[]> entries = zip.paths().stream()
                .collect(toMap(path -> path, path -> zip.get(path).orElseThrow()));
        Folders.unpack(new Content.ZipBytes(StoredZip.of(JarWrapper.warAround(jar.name(), entries))), folder);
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
        resources.addTo(context);
    }

    void start() {
        if (host.findChild(context.getName()) != null) {
            throw new NameInUseException("another archive already has the context root '" + context.getPath() + "/'");
        }
        try (StartupErrors errors = StartupErrors.listen()) {
            try {
                host.addChild(context);
            } catch (RuntimeException | LinkageError e) {
                errors.add(unwrapped(e));
            }
            if (!context.getState().isAvailable()) {
                DeploymentException failure = errors.toException();
                remove();
                throw failure;
            }
        }
    }

    private static Throwable unwrapped(Throwable thrown) {
        Throwable cause = thrown.getCause();
        boolean isWrapper = thrown instanceof LifecycleException || cause instanceof LifecycleException;
        return isWrapper && cause != null ? unwrapped(cause) : thrown;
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
