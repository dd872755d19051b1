package dev.berth.runs.tomcat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.core.Berth;
import java.io.ByteArrayOutputStream;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;

class JBossModulesTest {
    private static final Logger BERTH = Logger.getLogger("dev.berth");

    @Test
    void doesNotSwallowTheLogOfBerth() {
        assertThat(System.LoggerFinder.getLoggerFinder().getClass().getName()).startsWith("org.jboss.modules.");
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Handler handler = new StreamHandler(log, new SimpleFormatter());
        BERTH.addHandler(handler);
        try (Berth berth = Berth.open("tomcat-embedded")) {
            berth.container().start();
        } finally {
            BERTH.removeHandler(handler);
            handler.close();
        }

        assertThat(log.toString(UTF_8)).contains("tomcat-embedded is ready");
    }
}
