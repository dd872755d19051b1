package dev.berth.arquillian.internal.wildfly;

import dev.berth.arquillian.internal.BridgeContainer;
import org.jboss.arquillian.container.spi.context.annotation.ContainerScoped;
import org.jboss.arquillian.container.spi.event.container.AfterSetup;
import org.jboss.arquillian.core.api.Instance;
import org.jboss.arquillian.core.api.InstanceProducer;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.as.arquillian.container.ManagementClient;
import org.wildfly.plugin.tools.server.ServerManager;

/** Publishes each WildFly's {@code ServerManager}, which can reload the server but not end it. */
public final class ServerManagers {
    @Inject
    private Instance<ManagementClient> client;

    @Inject
    @ContainerScoped
    private InstanceProducer<ServerManager> manager;

    public void publish(@Observes AfterSetup event) {
        if (((BridgeContainer) event.getDeployableContainer()).isWildFly()) {
            manager.set(ServerManager.builder()
                    .client(client.get().getControllerClient())
                    .standalone()
                    .asManaged());
        }
    }
}
