package dev.berth.console.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.berth.console.internal.Refusal;
import dev.berth.console.internal.discovery.Catalog;
import dev.berth.console.internal.discovery.ClassScan;
import dev.berth.console.internal.report.Json;
import dev.berth.console.internal.report.Report;
import dev.berth.console.internal.run.Runs;
import dev.berth.runtime.internal.shared.Jta;
import dev.berth.runtime.internal.shared.wire.RunnerAccess;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves the page, which holds nothing of the application, to anyone, and all else to the holder of the token. */
final class ConsoleServlet extends HttpServlet {
    static final String PATH = "/berth";

    private static final long serialVersionUID = 1L;
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(.+)");
    private static final Map<String, String> FILES =
            Map.of("/index.html", "text/html", "/console.css", "text/css", "/console.js", "text/javascript");
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
            "X-Content-Type-Options", "nosniff",
            "Referrer-Policy", "no-referrer",
            "Cache-Control", "no-store",
            "X-Accel-Buffering", "no");

    private final byte[] tokenDigest;
    private final transient ServletContext module;
    private final transient Runs runs;
    private transient @Nullable Catalog catalog;

    ConsoleServlet(byte[] tokenDigest, ServletContext module) {
        this.tokenDigest = tokenDigest;
        this.module = module;
        this.runs = new Runs(module.getClassLoader());
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        HEADERS.forEach(response::setHeader);
        String path = requireNonNullElse(request.getPathInfo(), "");
        try {
            if (path.isEmpty()) {
                response.setStatus(HttpServletResponse.SC_MOVED_PERMANENTLY);
                response.setHeader("Location", "berth/");
            } else if (path.equals("/") || FILES.containsKey(path)) {
                requireMethod("GET", request, response);
                serve(path.equals("/") ? "/index.html" : path, response);
            } else {
                requireToken(request, response);
                act(path, request, response);
            }
        } catch (Refusal refusal) {
            response.setStatus(refusal.status());
            open("text/plain", response).write((refusal.getMessage() + "\n").getBytes(UTF_8));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void act(String path, HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException {
        switch (path) {
            case "/tests" -> {
                requireMethod("GET", request, response);
                String tests =
                        Json.of(catalog(), module.getContextPath(), Jta.find().isPresent());
                open("application/json", response).write(tests.getBytes(UTF_8));
            }
            case "/run" -> {
                requireMethod("POST", request, response);
                Form form = new Form(request);
                runs.run(
                        new Runs.Order(
                                form.selection(catalog()),
                                form.parameters(),
                                form.rollback(),
                                Settings.timeLimit(),
                                Report.accepted(request.getHeader("Accept"))),
                        type -> {
                            startSession(request);
                            return open(type, response);
                        });
            }
            case "/cancel" -> {
                requireMethod("POST", request, response);
                open("text/plain", response)
                        .write((runs.cancel() ? "Cancelled\n" : "No run is under way\n").getBytes(UTF_8));
            }
            default -> throw new Refusal(404, "The console has the routes tests, run and cancel");
        }
    }

    /** A session-scoped bean needs a session, which cannot begin once the answer has. */
    private static void startSession(HttpServletRequest request) {
        HttpSession session = request.getSession();
        if (session.isNew() && session.getMaxInactiveInterval() <= 0) {
            session.setMaxInactiveInterval((int) Settings.timeLimit().toSeconds());
        }
    }

    /**
     * No other site can make a browser send these headers, and no cookie stands in for them. Berth's own is for
     * applications whose security, such as MicroProfile JWT, refuses any bearer token but its own.
     */
    private void requireToken(HttpServletRequest request, HttpServletResponse response) {
        Matcher bearer = BEARER.matcher(requireNonNullElse(request.getHeader("Authorization"), ""));
        if (!isToken(request.getHeader(RunnerAccess.TOKEN_HEADER)) && !(bearer.matches() && isToken(bearer.group(1)))) {
            response.setHeader("WWW-Authenticate", "Bearer");
            throw new Refusal(
                    401,
                    "The token is missing or wrong. Send it as 'X-Berth-Token: TOKEN' or 'Authorization: Bearer TOKEN'");
        }
    }

    private boolean isToken(@Nullable String sent) {
        return sent != null && MessageDigest.isEqual(tokenDigest, RunnerAccess.digest(sent.strip()));
    }

    private static void requireMethod(String method, HttpServletRequest request, HttpServletResponse response) {
        if (!request.getMethod().replace("HEAD", "GET").equals(method)) {
            response.setHeader("Allow", method);
            throw new Refusal(405, "This route takes " + method);
        }
    }

    private synchronized Catalog catalog() throws IOException {
        if (catalog == null) {
            catalog = Catalog.of(ClassScan.candidatesIn(module), module.getClassLoader());
        }
        return catalog;
    }

    private static void serve(String file, HttpServletResponse response) throws IOException {
        try (InputStream in = requireNonNull(ConsoleServlet.class.getResourceAsStream(file.substring(1)))) {
            in.transferTo(open(requireNonNull(FILES.get(file)), response));
        }
    }

    private static OutputStream open(String mediaType, HttpServletResponse response) throws IOException {
        response.setContentType(mediaType + ";charset=UTF-8");
        return response.getOutputStream();
    }
}
