package dev.berth.arquillian.internal;

import dev.berth.spi.internal.shared.InPlaceAccess;
import java.util.Optional;
import org.jboss.arquillian.container.spi.event.container.BeforeUnDeploy;
import org.jboss.arquillian.core.api.Instance;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.test.spi.event.suite.After;
import org.jboss.arquillian.test.spi.event.suite.Before;
import org.jspecify.annotations.Nullable;

/** Puts a request around each test that the local protocol runs, with its injection and its lifecycle methods. */
public final class InPlaceRequests {
    private static final ThreadLocal<@Nullable Runnable> END = new ThreadLocal<>();

    @Inject
    private Instance<InPlaceAccess> deployment;

    public void begin(@Observes(precedence = 100) Before event) {
        endRequest();
        Optional.ofNullable(deployment.get()).ifPresent(access -> END.set(access.enter()));
    }

    public void end(@Observes(precedence = -100) After event) {
        endRequest();
    }

    public void undeploy(@Observes BeforeUnDeploy event) {
        if (deployment.get() != null) {
            endRequest();
        }
    }

    private static void endRequest() {
        Runnable end = END.get();
        END.remove();
        if (end != null) {
            end.run();
        }
    }
}
