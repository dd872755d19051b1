package dev.berth.arquillian.internal.wildfly;

import dev.berth.arquillian.internal.BridgeContainer;
import dev.berth.spi.Adapter;
import org.jboss.arquillian.container.spi.Container;
import org.jboss.arquillian.container.spi.client.container.LifecycleException;
import org.jboss.arquillian.core.api.Instance;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.as.arquillian.container.ManagementClient;
import org.jboss.as.arquillian.container.controller.StopContainerWithTimeout;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;

/** Carries out {@code WildFlyContainerController.stop}, which lets running requests end first. */
public final class TimedStops {
    @Inject
    private Instance<ManagementClient> client;

    public void stop(@Observes StopContainerWithTimeout event) throws LifecycleException {
        Container<?> container = event.getContainer();
        if (container.getState() != Container.State.STARTED) {
            return;
        }
        if (client.get() instanceof LiveManagementClient live
                && ((BridgeContainer) container.getDeployableContainer())
                                .container()
                                .plan()
                                .adapter()
                                .mode()
                        != Adapter.Mode.REMOTE) {
            ModelNode suspend = Operations.createOperation("suspend");
            suspend.get("suspend-timeout").set(event.getTimeout());
            live.read(suspend);
        }
        container.stop();
    }
}
