package dev.berth.support.glassfish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.AdminHttp;
import dev.berth.support.lifecycle.Uris;
import java.io.ByteArrayOutputStream;
import java.net.HttpURLConnection;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.apiguardian.api.API;

/** A domain's REST interface, which tells apart the ways in which it cannot be reached. */
@API(status = API.Status.INTERNAL)
public final class RestAdmin implements Admin {
    private static final Duration PING_PATIENCE = Duration.ofSeconds(3);
    private static final String NOT_READY =
            " and no report, so it is no GlassFish or Payara that is ready. Check adminPort";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final AdminHttp.Advice ADVICE = new AdminHttp.Advice(
            "Start the domain, or check adminHost and adminPort",
            "Without secure admin, leave adminHttps out",
            "the domain's config/cacerts file",
            GlassFishSettings.DEPLOY_TIMEOUT);

    private final Settings settings;
    private final AdminHttp http;

    /** Does not connect yet. */
    public RestAdmin(Settings settings, String host, int port) {
        this.settings = settings;
        AdminHttp anonymous = AdminHttp.to(
                        Uris.root(settings.get(GlassFishSettings.HTTPS) ? "https" : "http", host, port),
                        settings,
                        ADVICE)
                .withHeader("Accept", "application/json")
                .withHeader("X-Requested-By", "Berth");
        this.http = settings.find(GlassFishSettings.PASSWORD)
                .map(password -> anonymous.withUser(settings.get(GlassFishSettings.USER), password))
                .orElse(anonymous);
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
        AdminHttp.Answer answer = http.send("POST", path, type, body, patience);
        int status = answer.status();
        String server = http.server();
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
        return JsonReports.parse(answer.text())
                .orElseThrow(() -> new ContainerException(server + " answers with status " + status + NOT_READY));
    }
}
