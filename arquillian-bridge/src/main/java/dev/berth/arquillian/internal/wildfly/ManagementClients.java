package dev.berth.arquillian.internal.wildfly;

import dev.berth.arquillian.internal.BridgeContainer;
import org.jboss.arquillian.container.spi.context.annotation.ContainerScoped;
import org.jboss.arquillian.container.spi.event.container.AfterSetup;
import org.jboss.arquillian.core.api.InstanceProducer;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.as.arquillian.container.ArchiveDeployer;
import org.jboss.as.arquillian.container.Authentication;
import org.jboss.as.arquillian.container.ManagementClient;

/** Publishes each WildFly's management client, where wildfly-arquillian's services look for it. */
public final class ManagementClients {
    @Inject
    @ContainerScoped
    private InstanceProducer<ManagementClient> client;

    @Inject
    @ContainerScoped
    private InstanceProducer<ArchiveDeployer> deployer;

    /** A test may ask for it before it starts the container. */
    public void publish(@Observes(precedence = 1) AfterSetup event) {
        BridgeContainer container = (BridgeContainer) event.getDeployableContainer();
        if (container.isWildFly()) {
            ManagementClient live = new LiveManagementClient(container);
            client.set(live);
            deployer.set(new ArchiveDeployer(live));
            container.property("username").ifPresent(user -> {
                Authentication.username = user;
                Authentication.password = container.property("password").orElse("");
            });
        }
    }
}
