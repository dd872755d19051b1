package dev.berth.support.tomcat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.AdminHttp;
import dev.berth.support.lifecycle.Uris;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** The text interface of Tomcat's manager application. A test gets one with {@code @BerthResource}. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class TomcatManager {
    private static final Duration PING_PATIENCE = Duration.ofSeconds(3);

    private final AdminHttp http;
    private final Settings settings;
    private final String path;

    TomcatManager(AdminHttp server, Settings settings) {
        // The manager answers in the client's language, and its words are read here.
        AdminHttp english = server.withHeader("Accept-Language", "en");
        this.http = settings.find(TomcatSettings.USER)
                .map(user -> english.withUser(
                        user, settings.find(TomcatSettings.PASSWORD).orElse("")))
                .orElse(english);
        this.settings = settings;
        this.path = Uris.below(URI.create("/"), settings.get(TomcatSettings.MANAGER_PATH))
                .toASCIIString();
    }

    /**
     * Runs a command, such as {@code sessions} with the parameter {@code path}, and returns the whole answer.
     *
     * @throws ContainerException with the manager's words, if the command fails
     */
    public String run(String command, Map<String, String> parameters) {
        String answer =
                textOf(http.call("GET", addressOf(command, parameters), settings.get(TomcatSettings.DEPLOY_TIMEOUT)));
        if (!answer.startsWith("OK")) {
            throw new ContainerException("Tomcat's manager did not do '" + command + "': " + answer);
        }
        return answer;
    }

    /** Returns the answer, which may be a failure. */
    String upload(ContextName name, byte[] war) {
        return textOf(http.send(
                "PUT",
                addressOf("deploy", name.parameters()),
                "application/octet-stream",
                war,
                settings.get(TomcatSettings.DEPLOY_TIMEOUT)));
    }

    List<ContextName> list() {
        return ContextName.listedIn(run("list", Map.of()));
    }

    /** A test may have removed it already. */
    void undeploy(ContextName name) {
        try {
            run("undeploy", name.parameters());
        } catch (ContainerException e) {
            if (!String.valueOf(e.getMessage()).contains("No context exists")) {
                throw e;
            }
        }
    }

    boolean answers() {
        try {
            http.call("GET", addressOf("serverinfo", Map.of()), PING_PATIENCE);
            return true;
        } catch (ContainerException silent) {
            return false;
        }
    }

    private String addressOf(String command, Map<String, String> parameters) {
        return path + "text/" + URLEncoder.encode(command, UTF_8) + "?" + encode(parameters);
    }

    static String encode(Map<String, String> values) {
        return values.entrySet().stream()
                .map(value ->
                        URLEncoder.encode(value.getKey(), UTF_8) + "=" + URLEncoder.encode(value.getValue(), UTF_8))
                .collect(joining("&"));
    }

    private String textOf(AdminHttp.Answer answer) {
        if (answer.status() == HttpURLConnection.HTTP_OK && answer.text().matches("(?s)(OK|FAIL).*")) {
            return answer.text().strip();
        }
        throw new ContainerException(http.server() + " " + refusalFor(answer.status()));
    }

    private String refusalFor(int status) {
        Optional<String> user = settings.find(TomcatSettings.USER);
        return switch (status) {
            case HttpURLConnection.HTTP_UNAUTHORIZED ->
                user.map(name -> "does not accept the user '" + name
                                + "' with that password, or has locked that user out. Check user and password")
                        .orElse("wants a user of its manager application. Set user and password");
            case HttpURLConnection.HTTP_FORBIDDEN ->
                "does not let " + user.map(name -> "the user '" + name + "'").orElse("Berth")
                        + " use its manager. The user needs the role manager-script, in conf/tomcat-users.xml. From another host,"
                        + " the valve in the manager's META-INF/context.xml must allow this one too";
            default ->
                "has no manager application at " + path + " (status " + status
                        + "). Install Tomcat's webapps/manager there, or check managerPath and the port";
        };
    }
}
