package dev.berth.arquillian.internal;

import dev.berth.spi.Deployed;
import dev.berth.spi.WebModule;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.arquillian.container.spi.client.protocol.metadata.HTTPContext;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.arquillian.container.spi.client.protocol.metadata.Servlet;

/** Tells Arquillian where a deployment is served. */
final class HttpContexts {
    private HttpContexts() {}

    static ProtocolMetaData of(Deployed deployed) {
        Map<String, HTTPContext> byListener = new LinkedHashMap<>();
        for (WebModule module : deployed.webModules()) {
            URI base = module.baseUri();
            HTTPContext context = byListener.computeIfAbsent(base.getAuthority(), absent -> listenerOf(base));
            String root = base.getRawPath().replaceFirst("/$", "");
            // Arquillian knows a context root only by its servlets, and finds those by name or by class.
            Stream.concat(
                            Stream.of("default"),
                            module.servlets().stream()
                                    .flatMap(servlet -> Stream.of(servlet.name(), servlet.className())))
                    .forEach(name -> context.add(new Servlet(name, root)));
        }
        ProtocolMetaData metaData = new ProtocolMetaData();
        byListener.values().forEach(metaData::addContext);
        return metaData;
    }

    /** Older releases of Arquillian know no scheme but HTTP. */
    private static HTTPContext listenerOf(URI base) {
        return base.getScheme().equals("https")
                ? new HTTPContext(base.getHost(), base.getPort(), true)
                : new HTTPContext(base.getHost(), base.getPort());
    }
}
