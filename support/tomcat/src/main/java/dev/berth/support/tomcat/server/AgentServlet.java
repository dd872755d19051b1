package dev.berth.support.tomcat.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.catalina.Context;
import org.apache.catalina.Globals;
import org.apache.catalina.Host;
import org.apache.catalina.WebResourceRoot;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The door to the {@link Agent}, which it loads beside the server's libraries and so outside its own application. */
@API(status = API.Status.INTERNAL)
public final class AgentServlet extends HttpServlet {
    /** The header that carries the token. */
    public static final String TOKEN = "X-Berth-Token";

    /** The parameter with the token's SHA-256, in Base64. */
    public static final String DIGEST = "digest";

    /** The parameter with the URLs of the libraries, if they are files of the server's machine. */
    public static final String LOCATIONS = "locations";

    /** The jar that has the libraries otherwise. */
    public static final String JAR = "WEB-INF/libraries.jar";

    private static final long serialVersionUID = 1L;

    private transient @Nullable URLClassLoader loader;
    private transient @Nullable BiFunction<String, byte[], String> agent;

    /** Called by Tomcat. */
    public AgentServlet() {}

    @Override
    @SuppressWarnings("unchecked") // The class is this module's own.
    public void init() throws ServletException {
        Context context = ((WebResourceRoot) getServletContext().getAttribute(Globals.RESOURCES_ATTR)).getContext();
        Path folder = ((File) getServletContext().getAttribute(ServletContext.TEMPDIR)).toPath();
        try {
            loader = new UnscannedLoader(locations(folder), context.getParent().getParentClassLoader());
            agent = (BiFunction<String, byte[], String>) loader.loadClass("dev.berth.support.tomcat.server.Agent")
                    .getConstructor(Host.class, Path.class)
                    .newInstance(context.getParent(), folder);
        } catch (IOException | ReflectiveOperationException e) {
            throw new ServletException(e);
        }
    }

    private List<URL> locations(Path folder) throws IOException {
        String named = getInitParameter(LOCATIONS);
        List<URL> locations = new ArrayList<>();
        if (named == null) {
            try (InputStream in = getServletContext().getResourceAsStream("/" + JAR)) {
                Files.copy(in, folder.resolve("libraries.jar"), StandardCopyOption.REPLACE_EXISTING);
            }
            named = folder.resolve("libraries.jar").toUri().toString();
        }
        for (String location : named.split(" ", -1)) {
            locations.add(URI.create(location).toURL());
        }
        return locations;
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String token = request.getHeader(TOKEN);
        if (token == null || !AgentToken.digestOf(token).equals(getInitParameter(DIGEST))) {
            response.sendError(HttpServletResponse.SC_NOT_FOUND);
            return;
        }
        String answer = requireNonNull(agent)
                .apply(
                        request.getPathInfo().substring(1),
                        request.getInputStream().readAllBytes());
        response.setContentType("text/plain;charset=UTF-8");
        response.getOutputStream().write(answer.getBytes(UTF_8));
    }

    @Override
    public void destroy() {
        try {
            if (agent instanceof Closeable installed) {
                installed.close();
            }
            requireNonNull(loader).close();
        } catch (IOException e) {
            log("Berth's libraries could not be closed", e);
        }
    }
}
