package dev.berth.adapter.jetty.embedded.internal;

import dev.berth.spi.WebModule;
import java.util.List;
import org.eclipse.jetty.security.LoginService;
import org.eclipse.jetty.server.handler.ContextHandler;

/** One archive as a context of Jetty, in any environment. */
public interface WebApplication {
    /** Returns the context, which has not started. */
    ContextHandler context();

    /** Sets the context path, unless one of the archive's descriptors gives another. */
    void suggestPath(String path);

    /** Replaces the descriptor that is read before {@code web.xml}. */
    void useDefaults(String descriptor);

    /** Says who can sign in. */
    void useRealm(LoginService realm);

    /** Returns the servlets, once the context has started. */
    List<WebModule.Servlet> servlets();

    /** Releases what the context does not, after it has stopped. */
    void release();
}
