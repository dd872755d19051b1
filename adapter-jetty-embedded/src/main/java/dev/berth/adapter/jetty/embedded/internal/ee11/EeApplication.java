package dev.berth.adapter.jetty.embedded.internal.ee11;

import static java.util.Objects.requireNonNullElse;

import dev.berth.adapter.jetty.embedded.internal.WebApplication;
import dev.berth.spi.WebModule;
import dev.berth.support.cdi.ServletCdi;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.ServletSecurityElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jetty.ee11.servlet.DecoratingListener;
import org.eclipse.jetty.ee11.servlet.ServletHandler;
import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.security.LoginService;
import org.eclipse.jetty.server.handler.ContextHandler;

/** A web application of one of Jetty's environments. */
public final class EeApplication implements WebApplication {
    private final WebAppContext context = new WebAppContext();
    private final ServletCdi cdi = new ServletCdi();

    /** Called by reflection. */
    public EeApplication(Path root, boolean isIsolated) {
        context.setWar(root.toUri().toString());
        context.setThrowUnavailableOnStartupException(true);
        context.setParentLoaderPriority(!isIsolated);
        // Jetty drops the constraints that an initializer declares, and the runner needs its own.
        context.setServletHandler(new ServletHandler() {
            @Override
            public Set<String> setServletSecurity(
                    ServletRegistration.Dynamic servlet, ServletSecurityElement security) {
                return context.setServletSecurity(servlet, security);
            }
        });
        context.getServletHandler().setStartWithUnavailable(false);
        // By these names Weld injects servlets, filters and listeners.
        context.setAttribute("org.eclipse.jetty.cdi", "CdiDecoratingListener");
        context.addEventListener(new DecoratingListener(context, "org.eclipse.jetty.cdi.decorator"));
        Optional<Supplier<List<URL>>> beansXmlFiles =
                Optional.<Supplier<List<URL>>>of(this::beansXmlFiles).filter(any -> isIsolated);
        context.addServletContainerInitializer(
                (classes, servletContext) -> cdi.attach(context.getClassLoader(), this::identity, beansXmlFiles));
    }

    private String identity() {
        return context.getInitParams()
                .computeIfAbsent(
                        ServletCdi.CONTAINER_ID, absent -> UUID.randomUUID().toString());
    }

    private List<URL> beansXmlFiles() {
        try {
            return Stream.concat(
                            Stream.ofNullable(context.getServletContext().getResource("/WEB-INF/beans.xml")),
                            Collections.list(
                                    ((URLClassLoader) context.getClassLoader()).findResources("META-INF/beans.xml"))
                                    .stream())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public ContextHandler context() {
        return context;
    }

    @Override
    public void suggestPath(String path) {
        context.setDefaultContextPath(path);
    }

    @Override
    public void useDefaults(String descriptor) {
        context.setDefaultsDescriptor(descriptor);
    }

    @Override
    public void useRealm(LoginService realm) {
        context.getSecurityHandler().setLoginService(realm);
    }

    @Override
    public List<WebModule.Servlet> servlets() {
        return Stream.of(context.getServletHandler().getServlets())
                .map(servlet -> new WebModule.Servlet(
                        servlet.getName(), requireNonNullElse(servlet.getClassName(), servlet.getName())))
                .toList();
    }

    @Override
    public void release() {
        cdi.detach();
    }
}
