package dev.berth.support.glassfish;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.PortAllocator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A real server shows this answer only for a moment of its boot. */
class RestAdminTest {

    @ParameterizedTest
    @CsvSource({"404, false", "503, false", "401, true"})
    void aBarePageMeansThatTheServerIsStillBooting(int status, boolean hasBooted) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(status, -1);
            }
        });
        server.start();
        try {
            RestAdmin admin = new RestAdmin(
                    Settings.defaults(),
                    PortAllocator.LOOPBACK,
                    server.getAddress().getPort());

            assertThat(admin.hasBooted()).isEqualTo(hasBooted);
        } finally {
            server.stop(0);
        }
    }
}
