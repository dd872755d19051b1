package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.junit.jupiter.api.Test;

/** Plain JUnit, against what the plugin has deployed. */
class WelcomePageIT {
    @Test
    void isServed() throws IOException {
        try (InputStream page =
                URI.create(System.getProperty("application")).toURL().openStream()) {
            assertTrue(new String(page.readAllBytes(), UTF_8).contains("Shouter"));
        }
    }
}
