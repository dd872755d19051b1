package dev.berth.runs.tomcat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.RunAsClient;
import jakarta.annotation.Resource;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.websocket.OnMessage;
import jakarta.websocket.server.ServerEndpoint;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@BerthTest
class WebFeaturesTest {
    @ServerEndpoint("/echo")
    public static class Echo {
        @OnMessage
        public String echo(String text) {
            return "echo " + text;
        }
    }

    public static class Naming extends HttpServlet {
        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
            response.getWriter()
                    .print(getServletName() + " " + getServletContext().getInitParameter("colour"));
        }
    }

    @Resource(name = "jdbc/shop")
    DataSource shop;

    @Deployment
    static WebArchive archive() {
        JavaArchive fragment = ShrinkWrap.create(JavaArchive.class, "fragment.jar")
                .addAsManifestResource(
                        new StringAsset("<web-fragment>" + servlet("fragment") + "</web-fragment>"), "web-fragment.xml")
                .addAsManifestResource(new StringAsset("from a jar"), "resources/static.txt");
        return ShrinkWrap.create(WebArchive.class, "ROOT.war")
                .addAsLibrary(fragment)
                .setWebXML(new StringAsset("<web-app>" + servlet("declared") + "</web-app>"))
                .addAsWebResource(new StringAsset("<%= 6 * 7 %> ${1 + 1}"), "index.jsp")
                .addAsManifestResource(new StringAsset("""
                        <Context>
                          <Parameter name="colour" value="blue"/>
                          <Resource name="jdbc/shop" type="javax.sql.DataSource" maxTotal="2"
                                    driverClassName="org.h2.Driver" url="jdbc:h2:mem:shop" username="sa" password=""/>
                        </Context>"""), "context.xml");
    }

    private static String servlet(String name) {
        return """
                <servlet><servlet-name>%1$s</servlet-name><servlet-class>%2$s</servlet-class></servlet>
                <servlet-mapping><servlet-name>%1$s</servlet-name><url-pattern>/%1$s</url-pattern></servlet-mapping>""".formatted(name, Naming.class.getName());
    }

    @ParameterizedTest
    @RunAsClient
    @CsvSource({"'', 42 2", "declared, declared blue", "fragment, fragment blue", "static.txt, from a jar"})
    void serves(String path, String text, @BerthResource URI base) {
        assertThat(base).hasPath("/");
        assertThat(Web.text(base.resolve(path))).isEqualTo(text);
    }

    @Test
    void hasThePooledDataSourceOfItsContextXml() throws SQLException {
        try (Connection connection = shop.getConnection()) {
            assertThat(connection.getMetaData().getURL()).isEqualTo("jdbc:h2:mem:shop");
        }
    }

    @Test
    @RunAsClient
    void speaksWebSocket(@BerthResource URI base) throws Exception {
        CompletableFuture<String> answer = new CompletableFuture<>();
        WebSocket socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create("ws://" + base.getAuthority() + "/echo"), new WebSocket.Listener() {
                    @Override
                    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
                        answer.complete(text.toString());
                        return null;
                    }
                })
                .get(1, TimeUnit.MINUTES);
        socket.sendText("hello", true);
        assertThat(answer.get(1, TimeUnit.MINUTES)).isEqualTo("echo hello");
        socket.sendClose(WebSocket.NORMAL_CLOSURE, "").join();
    }
}
