package dev.berth.support.lifecycle;

import dev.berth.spi.ContainerException;
import java.net.URI;
import java.net.URISyntaxException;
import org.apiguardian.api.API;

/** Puts together the addresses of servers and web modules. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class Uris {
    private Uris() {}

    /** Returns the root of a listener. */
    public static URI root(String scheme, String host, int port) {
        try {
            return new URI(scheme, null, host, port, "/", null, null);
        } catch (URISyntaxException e) {
            throw new ContainerException("'" + host + "' is no valid host: " + e.getMessage(), e);
        }
    }

    /** Returns the address of a context root, with or without slashes around it, on a listener. */
    public static URI below(URI root, String contextRoot) {
        try {
            return root.resolve(new URI(null, null, ("/" + contextRoot + "/").replaceAll("/+", "/"), null));
        } catch (URISyntaxException e) {
            throw new ContainerException("the server reports the context root '" + contextRoot + "'", e);
        }
    }
}
