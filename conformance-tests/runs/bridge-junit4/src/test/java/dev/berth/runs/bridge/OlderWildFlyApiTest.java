package dev.berth.runs.bridge;

import static org.junit.Assert.assertEquals;

import dev.berth.runs.common.Callers;
import java.net.URL;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.TargetsContainer;
import org.jboss.arquillian.junit.Arquillian;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.as.arquillian.api.ServerSetup;
import org.jboss.as.arquillian.api.ServerSetupTask;
import org.jboss.as.arquillian.container.ManagementClient;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.Test;
import org.junit.runner.RunWith;

@RunWith(Arquillian.class)
@ServerSetup(OlderWildFlyApiTest.Task.class)
public class OlderWildFlyApiTest {
    private static int portInTask;

    /** Notes what the server says of itself. */
    public static class Task implements ServerSetupTask {
        @Override
        public void setup(ManagementClient client, String container) {
            portInTask = client.getWebUri().getPort();
        }

        @Override
        public void tearDown(ManagementClient client, String container) {
            portInTask = 0;
        }
    }

    @Deployment(testable = false)
    @TargetsContainer("wildfly")
    public static WebArchive archive() {
        return Callers.archive();
    }

    @Test
    public void theTaskHasReachedThisServer(@ArquillianResource URL base) {
        assertEquals(base.getPort(), portInTask);
    }
}
