package dev.berth.spi;

import java.net.URI;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A web archive that a server serves.
 *
 * @param name the archive's file name, such as {@code shop.war}
 * @param baseUri the bound address and the context root, ending in a slash
 * @param servlets the module's servlets
 */
@API(status = API.Status.STABLE, since = "0.1.0")
public record WebModule(String name, URI baseUri, List<Servlet> servlets) {

    /** Checks the closing slash, without which relative addresses would lose the context root. */
    public WebModule {
        if (!baseUri.toString().endsWith("/")) {
            throw new IllegalArgumentException("The base URI must end in a slash: " + baseUri);
        }
        servlets = List.copyOf(servlets);
    }

    /**
     * A servlet of a web module.
     *
     * @param name the name under which it is registered
     * @param className its class, or its name again where the server does not tell
     */
    public record Servlet(String name, String className) {}
}
