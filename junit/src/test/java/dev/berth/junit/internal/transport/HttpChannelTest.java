package dev.berth.junit.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.berth.runtime.internal.shared.wire.RunnerAccess;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HttpChannelTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final String TOKEN = "token";
    private static final String USUAL = "/shop/" + RunnerAccess.PATH;
    private static final String SIDE = "/shop/" + RunnerAccess.sidePath(RunnerAccess.digest(TOKEN));
    private static final byte[] COMMAND = {1, 2, 3};

    private final List<String> commandsByPath = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private HttpChannel channel;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.start();
        channel = new HttpChannel(
                URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/shop/"), TOKEN);
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private void echo(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] body = exchange.getRequestBody().readAllBytes();
            if (exchange.getRequestHeaders().containsKey(RunnerAccess.GREETING_HEADER)) {
                exchange.getResponseHeaders().set(RunnerAccess.GREETING_HEADER, "ready");
                exchange.sendResponseHeaders(200, -1);
            } else {
                commandsByPath.add(exchange.getRequestURI().getPath());
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }

    private static void endlessPage(HttpExchange exchange) throws IOException {
        exchange.sendResponseHeaders(200, 0);
        while (true) {
            exchange.getResponseBody().write(new byte[8192]);
        }
    }

    private static HttpHandler redirectTo(String location) {
        return exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().set("Location", location);
                exchange.sendResponseHeaders(302, -1);
            }
        };
    }

    @Test
    void prefersTheUsualPath() throws Exception {
        server.createContext("/shop/", this::echo);
        assertThat(channel.exchange(COMMAND, PATIENCE)).isEqualTo(COMMAND);
        assertThat(commandsByPath).containsExactly(USUAL);
    }

    @Test
    void neverSendsACommandAgainWhoseConnectionBreaks() {
        server.createContext("/shop/", exchange -> {
            if (exchange.getRequestHeaders().containsKey(RunnerAccess.GREETING_HEADER)) {
                echo(exchange);
            } else {
                commandsByPath.add(exchange.getRequestURI().getPath());
                exchange.close();
            }
        });
        assertThatIOException()
                .isThrownBy(() -> channel.exchange(COMMAND, PATIENCE))
                .withMessageContaining(USUAL);
        assertThat(commandsByPath).containsExactly(USUAL);
    }

    @Test
    void takesTheSidePathWithoutReadingTheApplicationsPage() throws Exception {
        server.createContext("/shop/", HttpChannelTest::endlessPage);
        server.createContext(SIDE, this::echo);
        assertThat(channel.exchange(COMMAND, PATIENCE)).isEqualTo(COMMAND);
        assertThat(commandsByPath).containsExactly(SIDE);
    }

    @Test
    void namesARedirectAndDoesNotTakeTheTokenThere() {
        server.createContext("/shop/", redirectTo("/login"));
        server.createContext("/login", this::echo);
        assertThatIOException()
                .isThrownBy(() -> channel.exchange(COMMAND, PATIENCE))
                .withMessageContainingAll("answered 302, leading to /login", USUAL, "testable = false");
        assertThat(commandsByPath).isEmpty();
    }

    @Test
    void doesNotBlameTheApplicationWhereThereIsNone() {
        assertThatIOException()
                .isThrownBy(() -> channel.exchange(COMMAND, PATIENCE))
                .withMessageContainingAll("answered 404", "no longer deployed");
    }
}
