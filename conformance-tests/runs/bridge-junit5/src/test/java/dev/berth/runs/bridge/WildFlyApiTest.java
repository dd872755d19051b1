package dev.berth.runs.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.berth.runs.common.Callers;
import java.net.URL;
import javax.naming.InitialContext;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.jboss.arquillian.container.test.api.TargetsContainer;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.as.arquillian.api.ContainerResource;
import org.jboss.as.arquillian.api.ServerSetup;
import org.jboss.as.arquillian.container.ManagementClient;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ArquillianExtension.class)
@ServerSetup(ReloadingTask.class)
class WildFlyApiTest {
    @Deployment
    @TargetsContainer("wildfly")
    static WebArchive archive() {
        return Callers.archive();
    }

    @ContainerResource("wildfly")
    ManagementClient field;

    @Test
    void whatTheTaskHasSetOutlastsItsReload() {
        assertEquals("set", System.getProperty("by.task"));
    }

    @Test
    void aTestInsideHasAClientForItsOwnServer(@ArquillianResource ManagementClient client) {
        assertTrue(client.isServerInRunningState());
    }

    @Test
    @RunAsClient
    void aTestOutsideHasClientsThatKnowTheChosenPorts(
            @ArquillianResource ManagementClient client,
            @ArquillianResource InitialContext names,
            @ArquillianResource URL base) {
        assertEquals(base.getPort(), client.getWebUri().getPort());
        assertEquals(base.getPort(), field.getWebUri().getPort());
        assertEquals(base.getPort() + 9990 - 8080, client.getMgmtPort());
        assertEquals(client.getMgmtPort(), client.getRemoteJMXURL().getPort());
        assertNotNull(names);
    }
}
