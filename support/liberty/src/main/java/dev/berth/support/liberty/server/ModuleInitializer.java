package dev.berth.support.liberty.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.inject.Vetoed;
import jakarta.security.auth.message.config.AuthConfigFactory;
import jakarta.security.auth.message.config.AuthConfigProvider;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Is added to each web module. Liberty runs only the initializers that lie in a module, so this one calls those of the
 * test libraries. It also writes to the server's log what the module is, which Liberty tells nobody.
 */
@Vetoed
@API(status = API.Status.INTERNAL)
public final class ModuleInitializer implements ServletContainerInitializer, ServletContextListener {
    /** The file of a module that holds the start of its line in the log. */
    public static final String LABEL = "WEB-INF/berth-module";

    /** The file of a module that names the initializers of the test libraries. */
    public static final String INITIALIZERS = "WEB-INF/berth-initializers";

    /** Called by Liberty. */
    public ModuleInitializer() {}

    @Override
    public void onStartup(@Nullable Set<Class<?>> classes, ServletContext context) throws ServletException {
        // The first listener is the last to hear of the end.
        context.addListener(this);
        try {
            for (String name : read(context, INITIALIZERS).lines().toList()) {
                context.getClassLoader()
                        .loadClass(name)
                        .asSubclass(ServletContainerInitializer.class)
                        .getConstructor()
                        .newInstance()
                        .onStartup(null, context);
            }
            StringBuilder line = new StringBuilder(read(context, LABEL))
                    .append(',')
                    .append(URLEncoder.encode(context.getContextPath(), UTF_8));
            for (ServletRegistration servlet : context.getServletRegistrations().values()) {
                for (String word :
                        List.of(servlet.getName(), requireNonNullElse(servlet.getClassName(), servlet.getName()))) {
                    line.append(',').append(URLEncoder.encode(word, UTF_8));
                }
            }
            System.out.println(line + ";");
        } catch (IOException | ReflectiveOperationException e) {
            throw new ServletException(e);
        }
    }

    /** Liberty would go on asking this application's provider of authentication for the next one with its context root. */
    @Override
    public void contextDestroyed(ServletContextEvent event) {
        String application = event.getServletContext().getVirtualServerName() + " "
                + event.getServletContext().getContextPath();
        try {
            AuthConfigFactory factory = AuthConfigFactory.getFactory();
            AuthConfigProvider provider =
                    factory == null ? null : factory.getConfigProvider("HttpServlet", application, null);
            for (String id :
                    factory == null || provider == null ? new String[0] : factory.getRegistrationIDs(provider)) {
                AuthConfigFactory.RegistrationContext registration =
                        requireNonNull(factory).getRegistrationContext(id);
                if (registration != null
                        && !registration.isPersistent()
                        && application.equals(registration.getAppContext())) {
                    factory.removeRegistration(id);
                }
            }
        } catch (NoClassDefFoundError noSuchFeature) {
            // Then there is no provider.
        }
    }

    private static String read(ServletContext context, String file) throws IOException {
        try (InputStream in = context.getResourceAsStream("/" + file)) {
            return in == null ? "" : new String(in.readAllBytes(), UTF_8);
        }
    }
}
