package dev.berth.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemoteConsoleTest {
    @Test
    void reachesAnOlderConsoleThatTakesOnlyABearerToken() throws Exception {
        HttpServer older = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        older.createContext("/shop/berth/run", exchange -> {
            try (exchange) {
                boolean isTaken =
                        "Bearer secret".equals(exchange.getRequestHeaders().getFirst("Authorization"));
                exchange.getResponseHeaders().set("Content-Type", isTaken ? "application/xml" : "text/plain");
                exchange.sendResponseHeaders(isTaken ? 200 : 401, 0);
                exchange.getResponseBody().write((isTaken ? "<testsuites/>" : "No").getBytes(UTF_8));
            }
        });
        older.start();
        String address = "http://127.0.0.1:" + older.getAddress().getPort() + "/shop";

        try (InputStream report = RemoteConsole.at(address, "secret", 60).run(List.of())) {
            assertThat(report).hasContent("<testsuites/>");
        } finally {
            older.stop(0);
        }
    }
}
