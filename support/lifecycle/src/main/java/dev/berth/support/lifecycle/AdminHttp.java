package dev.berth.support.lifecycle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.NoRouteToHostException;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLException;
import org.apiguardian.api.API;

/** Calls a server's administration interface over HTTP or HTTPS, and tells apart the ways in which that fails. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class AdminHttp {
    /** Whom to trust. */
    public static final Setting<Path> TRUST_STORE = Setting.of(
            "trustStore",
            SettingType.PATH,
            "A key store, or a PEM or DER file, with the certificates to trust for administration, instead of the JVM's.");

    /** The trust store's password. */
    public static final Setting<String> TRUST_STORE_PASSWORD = Setting.of(
                    "trustStorePassword", SettingType.TEXT, "The password of that key store.")
            .asSecret();

    /** Whether to trust anybody. */
    public static final Setting<Boolean> IGNORE_CERTIFICATES = Setting.of(
                    "ignoreCertificates",
                    SettingType.BOOLEAN,
                    "Trusts any certificate, and so whoever is between Berth and the server.")
            .withDefault(false);

    /** The settings that an adapter declares if its server may speak TLS. */
    public static final List<Setting<?>> TRUST_SETTINGS =
            List.of(TRUST_STORE, TRUST_STORE_PASSWORD, IGNORE_CERTIFICATES);

    private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(10);

    /**
     * What to tell the user to change, each as a sentence without its full stop.
     *
     * @param ifAbsent for when nothing listens
     * @param ifPlain for when the server does not speak TLS
     * @param ownCertificates the file in which such a server keeps its certificate
     * @param limit the setting that bounds a call
     */
    public record Advice(String ifAbsent, String ifPlain, String ownCertificates, Setting<Duration> limit) {}

    /** What the server has answered, with any status. */
    public static final class Answer {
        private final int status;
        private final byte[] body;

        private Answer(int status, byte[] body) {
            this.status = status;
            this.body = body;
        }

        /** Returns the HTTP status. */
        public int status() {
            return status;
        }

        /** Returns the body. */
        public byte[] bytes() {
            return body.clone();
        }

        /** Returns the body, read as UTF-8. */
        public String text() {
            return new String(body, UTF_8);
        }
    }

    private final URI root;
    private final Optional<Trust> trust;
    private final Advice advice;
    private final Map<String, String> headers;

    private AdminHttp(URI root, Optional<Trust> trust, Advice advice, Map<String, String> headers) {
        this.root = root;
        this.trust = trust;
        this.advice = advice;
        this.headers = headers;
    }

    /**
     * Returns a client that has not connected yet. It uses no proxy, follows no redirect and never repeats an upload.
     *
     * @param settings holds the values of {@link #TRUST_SETTINGS}
     * @throws ContainerException if the trust store cannot be read
     */
    public static AdminHttp to(URI root, Settings settings, Advice advice) {
        return new AdminHttp(root, Trust.of(settings), advice, Map.of());
    }

    /** Returns a copy that sends a header with each call. */
    public AdminHttp withHeader(String name, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(name, value);
        return new AdminHttp(root, trust, advice, all);
    }

    /** Returns a copy that signs in with basic authentication. */
    public AdminHttp withUser(String user, String password) {
        return withHeader(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
    }

    /** Returns how messages name the server, as in {@code the server at localhost:8080}. */
    public String server() {
        return "the server at " + root.getAuthority();
    }

    /**
     * Makes a call without a body.
     *
     * @param path relative to the root, and already encoded
     * @throws ContainerException with the failure as its cause, if no answer comes
     */
    public Answer call(String method, String path, Duration patience) {
        try {
            return answerOf(open(method, path, patience));
        } catch (IOException e) {
            throw new ContainerException(explain(e, path, patience), e);
        }
    }

    /** As {@link #call(String, String, Duration)}, with a body of the given media type. */
    public Answer send(String method, String path, String type, byte[] body, Duration patience) {
        try {
            HttpURLConnection connection = open(method, path, patience);
            connection.setDoOutput(true);
            connection.setRequestProperty("Content-Type", type);
            // Unless it streams, the JDK sends a failed POST a second time.
            connection.setFixedLengthStreamingMode(body.length);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body);
            }
            return answerOf(connection);
        } catch (IOException e) {
            throw new ContainerException(explain(e, path, patience), e);
        }
    }

    private HttpURLConnection open(String method, String path, Duration patience) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) root.resolve(path).toURL().openConnection(Proxy.NO_PROXY);
        if (connection instanceof HttpsURLConnection secure) {
            trust.ifPresent(it -> it.applyTo(secure));
        }
        connection.setRequestMethod(method);
        connection.setConnectTimeout((int) CONNECT_PATIENCE.toMillis());
        connection.setReadTimeout((int) Math.min(patience.toMillis(), Integer.MAX_VALUE));
        connection.setInstanceFollowRedirects(false);
        headers.forEach(connection::setRequestProperty);
        return connection;
    }

    private static Answer answerOf(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        try (InputStream in = status < HttpURLConnection.HTTP_BAD_REQUEST
                ? connection.getInputStream()
                : connection.getErrorStream()) {
            return new Answer(status, in == null ? new byte[0] : in.readAllBytes());
        }
    }

    private String explain(IOException failure, String path, Duration patience) {
        if (failure instanceof ConnectException
                || failure instanceof UnknownHostException
                || failure instanceof NoRouteToHostException) {
            return "the connection to " + root.getAuthority() + " was refused, or found no host. " + advice.ifAbsent();
        }
        if (failure.getCause() instanceof CertificateException
                || String.valueOf(failure.getMessage()).contains("hostname wrong")) {
            return "the certificate of " + server() + " is not trusted. Name a trustStore that has it, such as "
                    + advice.ownCertificates() + ", or set ignoreCertificates to true";
        }
        if (failure instanceof SSLException) {
            return server() + " does not speak TLS (" + failure.getMessage() + "). " + advice.ifPlain();
        }
        return server() + " did not answer " + path
                + (failure instanceof SocketTimeoutException
                        ? " within " + patience.toSeconds() + " s (" + advice.limit() + ")"
                        : ": " + failure.getMessage());
    }
}
