package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.RunAsClient;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@BerthTest
class GreeterTest {
    @Deployment
    static WebArchive archive() {
        return ShrinkWrap.create(WebArchive.class)
                .addClasses(Greeter.class, GreetingServlet.class)
                .addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml");
    }

    @Inject
    Greeter greeter;

    @Test
    void greets() {
        assertEquals("Hello, Ada", greeter.greet("Ada"));
    }

    @Test
    @RunAsClient
    @Tag("web")
    void serves(@BerthResource URI base) throws IOException {
        try (InputStream page = base.resolve("greeting?name=Ada").toURL().openStream()) {
            assertEquals("Hello, Ada", new String(page.readAllBytes(), UTF_8));
        }
    }
}
