package dev.berth.console.internal.http;

import dev.berth.runtime.internal.shared.http.ShortCircuitFilter;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.HttpConstraintElement;
import jakarta.servlet.HttpMethodConstraintElement;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.ServletSecurityElement;
import jakarta.servlet.annotation.ServletSecurity.EmptyRoleSemantic;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds the console to the web module that holds this library, if the server has a token. */
public final class ConsoleInitializer implements ServletContainerInitializer {
    private static final String NAME = "berth-console";
    private static final String PATTERN = ConsoleServlet.PATH + "/*";

    @Override
    public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) {
        Settings.tokenDigest().ifPresent(digest -> register(new ConsoleServlet(digest, context), context));
    }

    private static void register(ConsoleServlet console, ServletContext context) {
        ServletRegistration.Dynamic servlet = context.addServlet(NAME, console);
        if (servlet == null || !servlet.addMapping(PATTERN).isEmpty()) {
            context.log("Berth: the console stays off, since the application has its own " + PATTERN);
            return;
        }
        // The token takes the place of the application's own login, which a pipeline could not pass.
        servlet.setServletSecurity(new ServletSecurityElement(
                new HttpConstraintElement(EmptyRoleSemantic.DENY),
                Stream.of("GET", "HEAD", "POST")
                        .map(HttpMethodConstraintElement::new)
                        .toList()));

        context.addFilter(NAME, new ShortCircuitFilter(console))
                .addMappingForUrlPatterns(EnumSet.of(DispatcherType.REQUEST), false, PATTERN);
        context.log("Berth: the console is at " + context.getContextPath() + ConsoleServlet.PATH + "/");
    }
}
