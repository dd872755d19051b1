package dev.berth.support.glassfish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.Uris;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLException;
import org.apiguardian.api.API;

/** A domain's REST interface, which tells apart the ways in which it cannot be reached. */
@API(status = API.Status.INTERNAL)
public final class RestAdmin implements Admin {
    private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(10);
    private static final Duration PING_PATIENCE = Duration.ofSeconds(3);
    private static final String NOT_READY =
            " and no report, so it is no GlassFish or Payara that is ready. Check adminPort";
    private static final String FORM = "application/x-www-form-urlencoded";

    private final Settings settings;
    private final URI root;
    private final Optional<Trust> trust;

    /** Does not connect yet. */
    public RestAdmin(Settings settings, String host, int port) {
        this.settings = settings;
        this.root = Uris.root(settings.get(GlassFishSettings.HTTPS) ? "https" : "http", host, port);
        this.trust = Trust.of(settings);
    }

    @Override
    public ActionReport run(String command, Map<String, String> parameters) {
        String form = parameters.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&"));
        return post("command/" + command, FORM, form.getBytes(UTF_8), settings.get(GlassFishSettings.DEPLOY_TIMEOUT));
    }

    /** Posts a file to a resource below {@code /management/domain}. */
    ActionReport upload(String resource, Map<String, String> parameters, String fileName, byte[] content) {
        String boundary = "berth-" + UUID.randomUUID();
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"";
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        parameters.forEach(
                (name, value) -> body.writeBytes((part + name + "\"\r\n\r\n" + value + "\r\n").getBytes(UTF_8)));
        body.writeBytes((part + "id\"; filename=\"" + fileName.replace("\"", "%22")
                        + "\"\r\nContent-Type: application/octet-stream\r\n\r\n")
                .getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
        return post(
                "management/domain/" + resource,
                "multipart/form-data; boundary=" + boundary,
                body.toByteArray(),
                settings.get(GlassFishSettings.DEPLOY_TIMEOUT));
    }

    @Override
    public boolean answers() {
        try {
            return post("command/uptime", FORM, new byte[0], PING_PATIENCE).succeeded();
        } catch (ContainerException e) {
            // A test may have changed the password; a refusal is an answer too.
            return e.getCause() == null;
        }
    }

    /** Whether it gives a report or a refusal. While it boots, its port may answer with a bare page. */
    public boolean hasBooted() {
        try {
            return post("command/uptime", FORM, new byte[0], PING_PATIENCE).succeeded();
        } catch (ContainerException e) {
            return e.getCause() == null && !String.valueOf(e.getMessage()).endsWith(NOT_READY);
        }
    }

    private ActionReport post(String path, String type, byte[] body, Duration patience) {
        try {
            HttpURLConnection connection = open(path, type, patience);
            // Unless it streams, the JDK sends a failed POST a second time.
            connection.setFixedLengthStreamingMode(body.length);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body);
            }
            int status = connection.getResponseCode();
            try (InputStream in = status < HttpURLConnection.HTTP_BAD_REQUEST
                    ? connection.getInputStream()
                    : connection.getErrorStream()) {
                return answer(status, in == null ? "" : new String(in.readAllBytes(), UTF_8));
            }
        } catch (IOException e) {
            throw new ContainerException(explain(e, path, patience), e);
        }
    }

    private HttpURLConnection open(String path, String type, Duration patience) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) root.resolve(path).toURL().openConnection(java.net.Proxy.NO_PROXY);
        if (connection instanceof HttpsURLConnection secure) {
            trust.ifPresent(it -> it.applyTo(secure));
        }
        connection.setConnectTimeout((int) CONNECT_PATIENCE.toMillis());
        connection.setReadTimeout((int) Math.min(patience.toMillis(), Integer.MAX_VALUE));
        connection.setInstanceFollowRedirects(false);
        connection.setDoOutput(true);
        connection.setRequestProperty("Accept", "application/json");
        connection.setRequestProperty("Content-Type", type);
        connection.setRequestProperty("X-Requested-By", "Berth");
        settings.find(GlassFishSettings.PASSWORD)
                .ifPresent(password -> connection.setRequestProperty(
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder()
                                        .encodeToString((settings.get(GlassFishSettings.USER) + ":" + password)
                                                .getBytes(UTF_8))));
        return connection;
    }

    private ActionReport answer(int status, String body) {
        String server = "the server at " + root.getAuthority();
        switch (status) {
            case HttpURLConnection.HTTP_UNAUTHORIZED ->
                throw new ContainerException(server
                        + (settings.isSet(GlassFishSettings.PASSWORD)
                                ? " does not accept the user '" + settings.get(GlassFishSettings.USER)
                                        + "' with that password. Check adminUser and adminPassword"
                                : " wants a password. Set adminUser and adminPassword"));
            case HttpURLConnection.HTTP_FORBIDDEN ->
                throw new ContainerException(
                        server
                                + " takes no commands from other hosts. Run asadmin enable-secure-admin there, and set adminHttps to true");
            case HttpURLConnection.HTTP_MOVED_TEMP, 307 ->
                throw new ContainerException(
                        server + " redirects, as it does with secure admin. Set adminHttps to true");
            default -> {}
        }
        return JsonReports.parse(body)
                .orElseThrow(() -> new ContainerException(server + " answers with status " + status + NOT_READY));
    }

    private String explain(IOException failure, String path, Duration patience) {
        String place = root.getAuthority();
        if (failure instanceof ConnectException
                || failure instanceof UnknownHostException
                || failure instanceof NoRouteToHostException) {
            return "the connection to " + place
                    + " was refused, or found no host. Start the domain, or check adminHost and adminPort";
        }
        if (failure.getCause() instanceof CertificateException
                || String.valueOf(failure.getMessage()).contains("hostname wrong")) {
            return "the certificate of the server at " + place
                    + " is not trusted. Name a trustStore that has it, such as the domain's "
                    + "config/cacerts file, or set ignoreCertificates to true";
        }
        if (failure instanceof SSLException) {
            return "the server at " + place + " does not speak TLS (" + failure.getMessage()
                    + "). Without secure admin, leave adminHttps out";
        }
        return failure instanceof SocketTimeoutException
                ? "the server at " + place + " did not answer " + path + " within " + patience.toSeconds() + " s ("
                        + GlassFishSettings.DEPLOY_TIMEOUT + ")"
                : "the server at " + place + " did not answer " + path + ": " + failure.getMessage();
    }
}
