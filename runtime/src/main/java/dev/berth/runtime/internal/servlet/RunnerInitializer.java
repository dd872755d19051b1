package dev.berth.runtime.internal.servlet;

import dev.berth.runtime.internal.Runner;
import dev.berth.runtime.internal.wire.RunnerAccess;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.HttpConstraintElement;
import jakarta.servlet.HttpMethodConstraintElement;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.ServletSecurityElement;
import jakarta.servlet.annotation.ServletSecurity.EmptyRoleSemantic;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds the runner to a web module that carries a token's digest, and leaves every other module as it is. */
public final class RunnerInitializer implements ServletContainerInitializer {

    /** Called by the server. */
    public RunnerInitializer() {}

    @Override
    public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) throws ServletException {
        try (InputStream digest = context.getResourceAsStream("/" + RunnerAccess.DIGEST_FILE)) {
            if (digest != null) {
                register(new RunnerServlet(digest.readAllBytes(), new Runner(context.getClassLoader())), context);
            }
        } catch (IOException e) {
            throw new ServletException("Cannot read " + RunnerAccess.DIGEST_FILE, e);
        }
    }

    private static void register(RunnerServlet runner, ServletContext context) {
        String path = "/" + RunnerAccess.PATH;
        ServletRegistration.Dynamic servlet = context.addServlet(RunnerAccess.PATH, runner);
        servlet.addMapping(path);
        // A constraint on the exact path beats any that the application puts on /*.
        servlet.setServletSecurity(new ServletSecurityElement(
                new HttpConstraintElement(EmptyRoleSemantic.DENY), List.of(new HttpMethodConstraintElement("POST"))));
        // As the first filter it answers before any of the application's can.
        context.addFilter(RunnerAccess.PATH, new RunnerFilter(runner))
                .addMappingForUrlPatterns(EnumSet.of(DispatcherType.REQUEST), false, path);
    }
}
