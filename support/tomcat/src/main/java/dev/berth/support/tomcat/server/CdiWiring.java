package dev.berth.support.tomcat.server;

import dev.berth.support.cdi.ServletCdi;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.catalina.WebResource;
import org.apache.catalina.WebResourceRoot;
import org.apache.catalina.core.StandardContext;
import org.apiguardian.api.API;

/** Connects {@link ServletCdi} to a context of Tomcat. */
@API(status = API.Status.INTERNAL)
public final class CdiWiring {
    private final StandardContext context;
    private final ServletCdi cdi = new ServletCdi();

    /** Does nothing yet. */
    public CdiWiring(StandardContext context) {
        this.context = context;
    }

    /** A replicated bean names its container, which must have the same id on every member of a cluster. */
    public void shareIdentity() {
        context.addParameter(ServletCdi.CONTAINER_ID, "context " + context.getName());
    }

    /** To be called once the application has its class loader, and before its initializers run. */
    public void attach() {
        cdi.attach(
                context.getLoader().getClassLoader(),
                this::identity,
                context.getDelegate() ? Optional.empty() : Optional.of(this::beansXmlFiles));
    }

    /** To be called when the application has stopped. */
    public void detach() {
        cdi.detach();
    }

    private String identity() {
        if (context.findParameter(ServletCdi.CONTAINER_ID) == null) {
            context.addParameter(ServletCdi.CONTAINER_ID, UUID.randomUUID().toString());
        }
        return context.findParameter(ServletCdi.CONTAINER_ID);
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
}
