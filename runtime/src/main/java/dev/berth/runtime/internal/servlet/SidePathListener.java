package dev.berth.runtime.internal.servlet;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/**
 * Exempts the token's holder from authentication on the runner's side path. Listeners hear of a request before it is
 * authenticated, so nothing is changed in an application whose client never needs that path.
 */
public final class SidePathListener implements ServletRequestListener, ServletContextListener {
    /** The attribute of an exempt request, until it has reached the runner. */
    static final String EXEMPT = SidePathListener.class.getName();

    private final String path;
    private final TokenCheck token;
    private @Nullable AuthenticationExemption exemption;

    SidePathListener(String path, TokenCheck token) {
        this.path = path;
        this.token = token;
    }

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        if (event.getServletRequest() instanceof HttpServletRequest request
                && path.equals(request.getServletPath())
                && token.test(request)) {
            request.setAttribute(EXEMPT, true);
            installExemption(event.getServletContext());
        }
    }

    private synchronized void installExemption(ServletContext context) {
        try {
            if (exemption == null) {
                exemption = new AuthenticationExemption(context);
            }
            exemption.install();
        } catch (NoClassDefFoundError noJakartaAuthentication) {
            // Then the application has no mechanism to pass.
            exemption = null;
        }
    }

    @Override
    public synchronized void contextDestroyed(ServletContextEvent event) {
        if (exemption != null) {
            exemption.remove();
        }
    }
}
