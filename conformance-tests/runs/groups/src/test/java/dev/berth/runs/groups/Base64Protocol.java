package dev.berth.runs.groups;

import dev.berth.junit.spi.TestProtocol;
import dev.berth.spi.Deployed;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLConnection;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** Carries commands as text, to a servlet of its own at a path that nobody can guess. */
public class Base64Protocol implements TestProtocol {
    static final ThreadLocal<String> LABEL = new ThreadLocal<>();

    private final String path = UUID.randomUUID().toString();
    private String label;

    public static class Endpoint extends HttpServlet {
        private final UnaryOperator<byte[]> endpoint =
                TestProtocol.endpoint(getClass().getClassLoader());

        @Override
        protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
            LABEL.set(request.getQueryString());
            try {
                response.getOutputStream()
                        .write(Base64.getEncoder()
                                .encode(endpoint.apply(Base64.getDecoder()
                                        .decode(request.getInputStream().readAllBytes()))));
            } finally {
                LABEL.remove();
            }
        }
    }

    @Override
    public String name() {
        return "Base64";
    }

    @Override
    public void configure(Map<String, String> properties) {
        label = properties.get("label");
    }

    @Override
    public Archive<?> prepare(Archive<?> archive) {
        return archive.as(WebArchive.class).addClass(Base64Protocol.class).setWebXML(new StringAsset("""
                <web-app>
                  <servlet><servlet-name>base64</servlet-name><servlet-class>%s</servlet-class></servlet>
                  <servlet-mapping><servlet-name>base64</servlet-name><url-pattern>/%s</url-pattern></servlet-mapping>
                </web-app>""".formatted(
                        Endpoint.class.getName(), path)));
    }

    @Override
    public byte[] exchange(Deployed deployment, byte[] command, Duration patience) throws IOException {
        URLConnection connection = deployment
                .webModules()
                .get(0)
                .baseUri()
                .resolve(path + "?" + label)
                .toURL()
                .openConnection();
        connection.setReadTimeout((int) patience.toMillis());
        connection.setDoOutput(true);
        connection.getOutputStream().write(Base64.getEncoder().encode(command));
        try (InputStream answer = connection.getInputStream()) {
            return Base64.getDecoder().decode(answer.readAllBytes());
        }
    }
}
