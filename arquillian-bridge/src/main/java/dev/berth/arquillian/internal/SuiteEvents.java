package dev.berth.arquillian.internal;

import dev.berth.core.internal.shared.plan.ContainerSource;
import org.jboss.arquillian.container.spi.ContainerRegistry;
import org.jboss.arquillian.container.spi.ServerKillProcessor;
import org.jboss.arquillian.container.spi.event.container.BeforeKill;
import org.jboss.arquillian.core.api.Instance;
import org.jboss.arquillian.core.api.InstanceProducer;
import org.jboss.arquillian.core.api.annotation.ApplicationScoped;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.EventContext;
import org.jboss.arquillian.core.spi.ServiceLoader;
import org.jboss.arquillian.test.spi.event.suite.AfterClass;
import org.jboss.arquillian.test.spi.event.suite.AfterSuite;
import org.jboss.arquillian.test.spi.event.suite.BeforeSuite;

/** What the bridge does at the turns of a suite, of which a container itself is not told. */
public final class SuiteEvents {
    @Inject
    @ApplicationScoped
    private InstanceProducer<BridgeContainers> containers;

    @Inject
    private Instance<ContainerRegistry> registry;

    @Inject
    private Instance<ServiceLoader> services;

    public void begin(@Observes(precedence = 1) BeforeSuite event) {
        containers.set(new BridgeContainers(ContainerSource.Decorator.installed()));
    }

    public void end(@Observes EventContext<AfterSuite> suite) {
        try (BridgeContainers closing = containers.get()) {
            if (closing != null) {
                closing.beginEnding();
            }
            suite.proceed();
        }
    }

    public void endClass(@Observes(precedence = -100) AfterClass event) {
        for (org.jboss.arquillian.container.spi.Container<?> container :
                registry.get().getContainers()) {
            ((BridgeContainer) container.getDeployableContainer()).endClass();
        }
    }

    /** A kill processor of the bridge's own would collide with that of a suite which has one. */
    public void kill(@Observes BeforeKill event) {
        if (services.get().all(ServerKillProcessor.class).isEmpty()) {
            ((BridgeContainer) event.getDeployableContainer()).kill();
        }
    }
}
