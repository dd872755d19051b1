package dev.berth.runs.bridge;

import dev.berth.runs.common.Callers;
import dev.berth.runs.common.CallersServlet;
import java.io.IOException;
import java.net.URL;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.TargetsContainer;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ArquillianExtension.class)
class StillOnArquillianTest {
    @Deployment(testable = false)
    @TargetsContainer("wildfly")
    static WebArchive archive() {
        return Callers.archive();
    }

    @Test
    void sharesItsServer(@ArquillianResource(CallersServlet.class) URL base) throws IOException {
        SideBySide.requireOneServer(base);
    }
}
