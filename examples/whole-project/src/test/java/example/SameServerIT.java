package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.RunAsClient;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.junit.jupiter.api.Test;

/** Berth's own tests use the server that the plugin has started. */
@BerthTest
class SameServerIT {
    @Inject
    Shouter shouter;

    @Test
    void runsInside() {
        assertEquals("Hello!", shouter.shout("hello"));
    }

    @Test
    @RunAsClient
    void sharesTheServerAndHasTheWebResources(@BerthResource URI own) throws IOException {
        assertEquals(URI.create(System.getProperty("application")).getPort(), own.getPort());
        try (InputStream page = own.toURL().openStream()) {
            assertTrue(new String(page.readAllBytes(), UTF_8).contains("Shouter"));
        }
    }
}
