package dev.berth.runs.tomcat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.conformance.internal.fixtures.Greeter;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContext;
import java.io.File;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** Neither Weld nor WebSocket is on this module's class path. */
@BerthTest
class LibrariesInTheArchiveTest {
    @Inject
    Greeter greeter;

    @Deployment
    static WebArchive archive() {
        return ShrinkWrap.create(WebArchive.class)
                .addClass(Greeter.class)
                .addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml")
                .addAsLibraries(new File("target/archive-libraries").listFiles());
    }

    @Test
    void hasCdi() {
        assertThat(greeter.greet("Ada")).isEqualTo("Hello, Ada");
    }

    @Test
    void hasWebSocket(ServletContext context) {
        assertThat(context.getAttribute("jakarta.websocket.server.ServerContainer"))
                .isNotNull();
    }
}
