package dev.berth.arquillian.internal;

import dev.berth.spi.internal.shared.InPlaceAccess;
import jakarta.enterprise.inject.spi.BeanManager;
import org.jboss.arquillian.container.spi.context.annotation.DeploymentScoped;
import org.jboss.arquillian.core.api.InstanceProducer;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;

/** Gives Arquillian's CDI enricher, on the client, the bean manager of a deployment that runs in place. */
public final class BeanManagerPublisher {
    @Inject
    @DeploymentScoped
    private InstanceProducer<BeanManager> manager;

    public void publish(@Observes InPlaceAccess deployment) {
        deployment.handle(BeanManager.class).ifPresent(manager::set);
    }
}
