package dev.berth.runs.console;

import dev.berth.junit.Deployment;
import dev.berth.junit.TargetsContainer;
import org.jboss.shrinkwrap.api.spec.WebArchive;

class WildFlyConsoleTest extends RollbackContract {
    @Deployment(testable = false)
    @TargetsContainer("wildfly-managed")
    static WebArchive archive() throws Exception {
        return Applications.enterprise();
    }
}
