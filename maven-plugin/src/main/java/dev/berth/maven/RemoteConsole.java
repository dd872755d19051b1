package dev.berth.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;

/** The console of a deployed application, as a pipeline sees it. */
final class RemoteConsole {
    private static final int MAX_REASON = 2000;

    private final URI address;
    private final String token;
    private final int timeoutMillis;

    private RemoteConsole(URI address, String token, int timeoutMillis) {
        this.address = address;
        this.token = token;
        this.timeoutMillis = timeoutMillis;
    }

    static RemoteConsole at(String url, String token, int timeoutSeconds) throws MojoFailureException {
        if (!url.matches("(?i)https?://[\\w.:\\[\\]-]+(/[\\w.~%/+-]*)?")) {
            throw new MojoFailureException(
                    "berth.url must be the application's address, as in https://staging.example.org/shop, with no user or query");
        }
        // The JDK would quote a header that it refuses.
        if (!token.matches("[ -~]+")) {
            throw new MojoFailureException("The token may hold only printable ASCII characters");
        }
        return new RemoteConsole(
                URI.create(url.replaceFirst("(?<=[^/])(/berth)?/*$", "") + "/berth/"),
                token,
                Math.max(1, timeoutSeconds) * 1000);
    }

    URI address() {
        return address;
    }

    /** Returns the JUnit XML, which arrives while the tests run. */
    InputStream run(List<Map.Entry<String, String>> fields) throws IOException, MojoFailureException {
        // An application's own security may refuse a bearer token, and an older console takes nothing else.
        HttpURLConnection connection = post(fields, "X-Berth-Token", token);
        if (connection.getResponseCode() == HttpURLConnection.HTTP_UNAUTHORIZED) {
            connection.disconnect();
            connection = post(fields, "Authorization", "Bearer " + token);
        }
        int status = connection.getResponseCode();
        String type = String.valueOf(connection.getContentType());
        if (status == HttpURLConnection.HTTP_OK && type.startsWith("application/xml")) {
            return connection.getInputStream();
        }
        throw new MojoFailureException(address + " answered with status " + status + ": " + reasonOf(connection, type));
    }

    private HttpURLConnection post(List<Map.Entry<String, String>> fields, String header, String credentials)
            throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) address.resolve("run").toURL().openConnection();
        // A redirect could take the token elsewhere.
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(timeoutMillis);
        connection.setReadTimeout(timeoutMillis);
        connection.setRequestProperty(header, credentials);
        connection.setRequestProperty("Accept", "application/xml");
        connection.setDoOutput(true);
        byte[] form = fields.stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&"))
                .getBytes(UTF_8);
        connection.setRequestProperty("Content-Type", "application/x-www-form-urlencoded");
        // Unless it is streamed, a request whose connection fails is sent again, and would run the tests twice.
        connection.setFixedLengthStreamingMode(form.length);
        try (OutputStream body = connection.getOutputStream()) {
            body.write(form);
        }
        return connection;
    }

    private static String reasonOf(HttpURLConnection connection, String type) throws IOException {
        if (connection.getResponseCode() == HttpURLConnection.HTTP_UNAUTHORIZED) {
            return "it does not take this token";
        }
        try (InputStream reason = connection.getErrorStream()) {
            return reason != null && type.startsWith("text/plain")
                    ? new String(reason.readNBytes(MAX_REASON), UTF_8).strip()
                    : "that is no console. The application needs berth-console, and its server a BERTH_CONSOLE_TOKEN of 16 characters or more";
        }
    }
}
