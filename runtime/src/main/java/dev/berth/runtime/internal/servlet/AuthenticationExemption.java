package dev.berth.runtime.internal.servlet;

import jakarta.security.auth.message.config.AuthConfigFactory;
import jakarta.security.auth.message.config.AuthConfigFactory.RegistrationContext;
import jakarta.security.auth.message.config.AuthConfigProvider;
import jakarta.servlet.ServletContext;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts an {@link ExemptingProvider} in the place of one application's provider of Jakarta Authentication, on which the
 * mechanisms of Jakarta Security rest too.
 */
final class AuthenticationExemption {
    private static final String LAYER = "HttpServlet";

    private final String application;
    private @Nullable Runnable undo;

    AuthenticationExemption(ServletContext context) {
        this.application = context.getVirtualServerName() + " " + context.getContextPath();
    }

    /** Can be called for each request, since an application may register another provider at any time. */
    void install() {
        AuthConfigFactory factory = AuthConfigFactory.getFactory();
        AuthConfigProvider original = factory == null ? null : factory.getConfigProvider(LAYER, application, null);
        if (factory == null || original == null || original instanceof ExemptingProvider) {
            return;
        }
        Optional<RegistrationContext> replaced = Stream.of(factory.getRegistrationIDs(original))
                .map(factory::getRegistrationContext)
                .filter(Objects::nonNull)
                .filter(each -> LAYER.equals(each.getMessageLayer()) && application.equals(each.getAppContext()))
                .findFirst();
        if (replaced.filter(RegistrationContext::isPersistent).isPresent()) {
            // The server would strike it from its configuration files.
            return;
        }
        AuthConfigProvider exempting = new ExemptingProvider(original);
        String id = factory.registerConfigProvider(exempting, LAYER, application, "Berth's runner");
        undo = () -> {
            if (exempting.equals(factory.getConfigProvider(LAYER, application, null))) {
                replaced.ifPresentOrElse(
                        own -> factory.registerConfigProvider(original, LAYER, application, own.getDescription()),
                        () -> factory.removeRegistration(id));
            }
        };
    }

    void remove() {
        if (undo != null) {
            undo.run();
        }
    }
}
