package dev.berth.arquillian.internal.wildfly;

import dev.berth.arquillian.internal.BridgeContainer;
import dev.berth.core.internal.shared.SelectedContainer;
import dev.berth.spi.ContainerException;
import java.util.HashMap;
import java.util.Map;
import org.jboss.arquillian.container.spi.Container;
import org.jboss.arquillian.container.spi.event.container.BeforeDeploy;
import org.jboss.arquillian.core.api.Instance;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.test.spi.TestClass;
import org.jboss.arquillian.test.spi.event.suite.AfterClass;
import org.jboss.as.arquillian.container.ManagementClient;
import org.jboss.as.arquillian.container.ServerSetupObserver;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;

/** Runs {@code @ServerSetup} tasks on WildFly alone, and keeps a server from being reused if they leave it changed. */
public final class ServerSetupTasks extends ServerSetupObserver {
    private record Before(LiveManagementClient client, ModelNode configuration) {}

    @Inject
    private Instance<ManagementClient> client;

    @Inject
    private Instance<TestClass> testClass;

    private final Map<SelectedContainer, Before> changed = new HashMap<>();

    /** Arquillian finds the observer in the superclass. */
    @Override
    @SuppressWarnings("rawtypes") // As the superclass has it.
    public synchronized void handleBeforeDeployment(BeforeDeploy event, Container container) throws Throwable {
        BridgeContainer bridge = (BridgeContainer) event.getDeployableContainer();
        if (!(client.get() instanceof LiveManagementClient live)) {
            UnsupportedSetup.warn(testClass.get(), bridge);
            return;
        }
        SelectedContainer server = bridge.container();
        if (UnsupportedSetup.hasTasks(testClass.get()) && !changed.containsKey(server)) {
            changed.put(server, new Before(live, configurationOf(live)));
            server.setChanged(true);
        }
        super.handleBeforeDeployment(event, container);
    }

    /** The superclass only logs a tear-down that fails, so the configuration has to tell. */
    public synchronized void compare(@Observes(precedence = -200) AfterClass event) {
        changed.forEach((server, before) -> {
            try {
                if (server.isStarted() && configurationOf(before.client()).equals(before.configuration())) {
                    server.setChanged(false);
                }
            } catch (ContainerException unknown) {
                // It stays marked.
            }
        });
        changed.clear();
    }

    private static ModelNode configurationOf(LiveManagementClient client) {
        return client.read(Operations.createOperation("read-config-as-xml"));
    }
}
