package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.RunAsClient;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

@BerthTest
class InstallationTest {
    @Deployment
    static WebArchive archive() {
        return ShrinkWrap.create(WebArchive.class, "test.war").addClass(Installation.class);
    }

    @Test
    void runsInTheSmallServer(Installation installation) {
        assertTrue(installation.hasModule("org.jboss.as.weld"));
        assertFalse(installation.hasModule("org.jboss.as.ejb3"));
    }

    @Test
    @RunAsClient
    void thePackagedApplicationRunsBeside(@BerthResource URI base) throws IOException {
        try (InputStream page = base.resolve("/provisioned-1/").toURL().openStream()) {
            assertEquals("Provisioned", new String(page.readAllBytes(), UTF_8).strip());
        }
    }
}
