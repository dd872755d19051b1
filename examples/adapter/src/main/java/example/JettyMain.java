package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import jakarta.servlet.ServletRegistration;
import jakarta.servlet.ServletSecurityElement;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.ee10.webapp.WebAppClassLoader;
import org.eclipse.jetty.ee10.webapp.WebAppContext;
import org.eclipse.jetty.security.HashLoginService;
import org.eclipse.jetty.security.UserStore;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ContextHandlerCollection;
import org.eclipse.jetty.util.Jetty;

/** The server's process: Jetty, with a servlet below a secret path that deploys and undeploys. */
public final class JettyMain extends HttpServlet {
    static final String TOKEN = "JETTY_CONTROL_TOKEN";
    static final String REJECTED = "rejected: ";
    private static final long serialVersionUID = 1L;
    private static final ContextHandlerCollection CONTEXTS = new ContextHandlerCollection();
    private static final Map<String, WebAppContext> APPLICATIONS = new ConcurrentHashMap<>();
    private static final Map<String, ClassLoader> LIBRARIES = new ConcurrentHashMap<>();

    /** Takes the HTTP port. */
    public static void main(String[] arguments) throws Exception {
        ServletContextHandler control = new ServletContextHandler("/" + System.getenv(TOKEN));
        control.addServlet(new JettyMain(), "/*");
        CONTEXTS.addHandler(control);
        Server server = new Server(new InetSocketAddress("127.0.0.1", Integer.parseInt(arguments[0])));
        // Where an application demands TLS, Jetty redirects only if it knows a port for that.
        server.getConnectors()[0]
                .getConnectionFactory(HttpConnectionFactory.class)
                .getHttpConfiguration()
                .setSecurePort(443);
        server.setHandler(CONTEXTS);
        server.setStopAtShutdown(true);
        server.start();
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String[] arguments = new String(request.getInputStream().readAllBytes(), UTF_8).split("\n", -1);
        String answer = "";
        try {
            switch (request.getPathInfo()) {
                case "/deploy" -> answer = deploy(arguments[0], arguments[1], arguments[2]);
                case "/undeploy" -> undeploy(APPLICATIONS.remove(arguments[0]));
                case "/exit" -> new Thread(() -> System.exit(0)).start();
                default -> answer = Jetty.VERSION;
            }
        } catch (Exception | LinkageError e) {
            answer = Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .map(Throwable::toString)
                    .collect(joining("\n", REJECTED, ""));
        }
        response.getOutputStream().write(answer.getBytes(UTF_8));
    }

    private static String deploy(String path, String folder, String libraries) throws Exception {
        WebAppContext application = new WebAppContext(folder, "/" + path.replaceFirst("/$", ""));
        application.setThrowUnavailableOnStartupException(true);
        // The test libraries lie above the archive, where its web.xml cannot switch their initializer off.
        ClassLoader parent = libraries.isEmpty()
                ? JettyMain.class.getClassLoader()
                : LIBRARIES.computeIfAbsent(libraries, JettyMain::loaderOf);
        application.setClassLoader(new WebAppClassLoader(parent, application));
        // Jetty drops the constraints that an initializer declares, and the runner needs its own.
        application.setServletHandler(new ServletHandler() {
            @Override
            public Set<String> setServletSecurity(
                    ServletRegistration.Dynamic servlet, ServletSecurityElement security) {
                return application.setServletSecurity(servlet, security);
            }
        });
        // Without a realm, Jetty refuses an application that demands a login. This one has no users.
        HashLoginService realm = new HashLoginService();
        realm.setUserStore(new UserStore());
        application.getSecurityHandler().setLoginService(realm);
        // Of two handlers that are added or removed at once, Jetty may lose one.
        synchronized (CONTEXTS) {
            CONTEXTS.addHandler(application);
        }
        try {
            application.start();
        } catch (Exception | LinkageError e) {
            undeploy(application);
            throw e;
        }
        APPLICATIONS.put(path, application);
        return Stream.of(application.getServletHandler().getServlets())
                .map(ServletHolder::getName)
                .collect(joining("\n"));
    }

    private static void undeploy(WebAppContext application) throws Exception {
        application.stop();
        synchronized (CONTEXTS) {
            CONTEXTS.removeHandler(application);
        }
    }

    private static ClassLoader loaderOf(String jar) {
        try {
            return new URLClassLoader(new URL[] {Path.of(jar).toUri().toURL()}, JettyMain.class.getClassLoader());
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(jar, e);
        }
    }
}
