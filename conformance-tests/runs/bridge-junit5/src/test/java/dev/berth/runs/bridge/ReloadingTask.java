package dev.berth.runs.bridge;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.as.arquillian.api.ServerSetupTask;
import org.jboss.as.arquillian.container.ManagementClient;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;
import org.wildfly.plugin.tools.server.ServerManager;

/** Adds a system property, and reloads the server. */
public class ReloadingTask implements ServerSetupTask {
    @ArquillianResource
    ServerManager server;

    static ModelNode property(String operation, String name) {
        return Operations.createOperation(operation, Operations.createAddress("system-property", name));
    }

    @Override
    public void setup(ManagementClient client, String container) throws IOException, InterruptedException {
        ModelNode add = property("add", "by.task");
        add.get("value").set("set");
        executeOperation(client, add);
        server.executeReload();
        server.waitFor(2, TimeUnit.MINUTES);
    }

    @Override
    public void tearDown(ManagementClient client, String container) throws IOException {
        executeOperation(client, property("remove", "by.task"));
    }
}
