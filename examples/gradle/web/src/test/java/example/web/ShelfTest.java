package example.web;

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

@BerthTest
class ShelfTest {
    @Inject
    Shelf shelf;

    @Test
    void hasAnOffer() {
        assertEquals("Rye Bread: 2 EUR", shelf.offer());
    }

    @Test
    @RunAsClient
    void servesTheWelcomePage(@BerthResource URI base) throws IOException {
        try (InputStream page = base.toURL().openStream()) {
            assertTrue(new String(page.readAllBytes(), UTF_8).contains("Shop"));
        }
    }
}
