package dev.berth.adapter.tomcat.embedded.internal;

import dev.berth.support.cdi.BeansXmlCheck;
import dev.berth.support.cdi.DeploymentCdiProvider;
import dev.berth.support.cdi.WeldCdi;
import java.net.URL;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.catalina.WebResource;
import org.apache.catalina.WebResourceRoot;
import org.apache.catalina.core.StandardContext;
import org.jspecify.annotations.Nullable;

/** Keeps the CDI containers of several web applications apart, whether Weld is the server's or the archive's. */
final class CdiWiring {

    private static final String WELD_LISTENER = "org.jboss.weld.environment.servlet.EnhancedListener";
    private static final String CONTAINER_ID = "WELD_CONTEXT_ID_KEY";
    private static final boolean HAS_CDI_API =
            CdiWiring.class.getResource("/jakarta/enterprise/inject/spi/CDI.class") != null;

    private final StandardContext context;
    private @Nullable ClassLoader deployment;
    private @Nullable String containerId;

    CdiWiring(StandardContext context) {
        this.context = context;
    }

    /** A replicated bean names its container, which must have the same id on every member of a cluster. */
    void shareIdentity() {
        context.addParameter(CONTAINER_ID, "context " + context.getName());
    }

    /** To be called once the application has its class loader, and before its initializers run. */
    void attach() {
        if (!HAS_CDI_API) {
            return;
        }
        ClassLoader loader = context.getLoader().getClassLoader();
        deployment = loader;
        if (!usesServersWeld(loader)) {
            DeploymentCdiProvider.registerOwnImplementation(loader);
            return;
        }
        if (!context.getDelegate()) {
            BeansXmlCheck.run(beansXmlFiles());
        }
        // A shared Weld keeps its containers in a static table, all under one key unless told otherwise.
        if (context.findParameter(CONTAINER_ID) == null) {
            context.addParameter(CONTAINER_ID, UUID.randomUUID().toString());
        }
        containerId = context.findParameter(CONTAINER_ID);
        WeldCdi.register(
                loader, containerId, archive -> archive.replace('\\', '/').contains("WEB-INF/classes"));
    }

    private List<URL> beansXmlFiles() {
        WebResourceRoot resources = context.getResources();
        return Stream.concat(
                        Stream.of(resources.getResource("/WEB-INF/beans.xml")),
                        Stream.of(resources.getClassLoaderResources("/META-INF/beans.xml")))
                .filter(WebResource::isFile)
                .map(WebResource::getURL)
                .toList();
    }

    void detach() {
        if (deployment != null) {
            DeploymentCdiProvider.unregister(deployment);
        }
        if (containerId != null) {
            WeldCdi.discard(containerId);
        }
    }

    private static boolean usesServersWeld(ClassLoader loader) {
        try {
            return !loader.equals(Class.forName(WELD_LISTENER, false, loader).getClassLoader());
        } catch (ClassNotFoundException | LinkageError noWeld) {
            return false;
        }
    }
}
