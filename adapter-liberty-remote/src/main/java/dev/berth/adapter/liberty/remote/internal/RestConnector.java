package dev.berth.adapter.liberty.remote.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import dev.berth.support.liberty.LibertySettings;
import dev.berth.support.liberty.ServerFiles;
import dev.berth.support.lifecycle.AdminHttp;
import dev.berth.support.lifecycle.Uris;
import java.net.HttpURLConnection;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A server's files, through its feature {@code restConnector-2.0}. */
final class RestConnector implements ServerFiles {
    private static final String ROOT = "/IBMJMXConnectorREST";
    private static final String CONFIG_FOLDER = "${server.config.dir}/";
    private static final String FILES = "WebSphere:feature=restConnector,type=FileService,name=FileService";
    private static final String MONITOR = "WebSphere:service=com.ibm.ws.kernel.filemonitor.FileNotificationMBean";
    private static final String ACCESS_DENIED = "CWWKX0121E";
    private static final Duration PING_PATIENCE = Duration.ofSeconds(3);
    private static final AdminHttp.Advice ADVICE = new AdminHttp.Advice(
            "Start Liberty with the feature restConnector-2.0 and a key store, or check hostName and httpsPort",
            "httpsPort must be its secure port",
            "the server's resources/security/key.p12",
            LibertySettings.DEPLOY_TIMEOUT);

    private final Settings settings;
    private final Duration patience;
    private final AdminHttp http;

    RestConnector(Settings settings) {
        this.settings = settings;
        this.patience = settings.get(LibertySettings.DEPLOY_TIMEOUT);
        AdminHttp anonymous = AdminHttp.to(
                Uris.root(
                        "https",
                        settings.get(LibertyRemoteAdapter.HOST),
                        settings.get(LibertyRemoteAdapter.HTTPS_PORT)),
                settings,
                ADVICE);
        this.http = settings.find(LibertyRemoteAdapter.USER)
                .map(user -> anonymous.withUser(
                        user, settings.find(LibertyRemoteAdapter.PASSWORD).orElse("")))
                .orElse(anonymous);
    }

    /** Fails unless the connector is there and takes the user. */
    void signIn() {
        AdminHttp.Answer answer = http.call("GET", ROOT, patience);
        if (answer.status() != HttpURLConnection.HTTP_OK || !answer.text().contains("fileTransfer")) {
            throw refusal(answer, "answer");
        }
    }

    int httpPort() {
        AdminHttp.Answer answer = http.call(
                "GET",
                ROOT + "/mbeans/" + encode("WebSphere:feature=channelfw,type=endpoint,name=defaultHttpEndpoint")
                        + "/attributes/Port",
                patience);
        if (answer.status() != HttpURLConnection.HTTP_OK) {
            throw new ContainerException(
                    http.server() + " has no HTTP port in an endpoint named defaultHttpEndpoint. Set httpPort");
        }
        return valueOf(answer).getAsInt();
    }

    @Override
    public void write(String path, byte[] content) {
        require(
                http.send("POST", fileAt(CONFIG_FOLDER + path), "application/octet-stream", content, patience),
                "write " + path);
    }

    @Override
    public void delete(String path) {
        require(
                http.call("DELETE", fileAt(CONFIG_FOLDER + path) + "?recursiveDelete=true", patience),
                "delete " + path);
    }

    @Override
    public List<String> list(String folder) {
        JsonElement entries = invoke(FILES, "getDirectoryEntries", CONFIG_FOLDER + folder, false, "");
        return !entries.isJsonArray()
                ? List.of()
                : entries.getAsJsonArray().asList().stream()
                        .map(entry -> entry.getAsJsonObject()
                                .get("fileName")
                                .getAsString()
                                .replaceFirst(".*[/\\\\](?=.)", "")
                                .replace("/", ""))
                        .toList();
    }

    @Override
    public void configurationChanged() {
        invoke(MONITOR, "processConfigurationChanges");
    }

    @Override
    public long logSize() {
        String log = settings.get(LibertyRemoteAdapter.LOG_FILE);
        JsonElement facts = invoke(FILES, "getMetaData", log, "s");
        if (!facts.isJsonObject()) {
            throw new ContainerException(http.server() + " has no log at " + log
                    + ", in which Berth reads how a deployment went. Set messagesLog");
        }
        return facts.getAsJsonObject().get("size").getAsLong();
    }

    @Override
    public byte[] readLog(long offset, int most) {
        String log = settings.get(LibertyRemoteAdapter.LOG_FILE);
        return require(
                        http.call(
                                "GET",
                                fileAt(log) + "?startOffset=" + offset + "&endOffset=" + (offset + most - 1),
                                patience),
                        "read its log (messagesLog)")
                .bytes();
    }

    @Override
    public boolean answers() {
        try {
            http.call("GET", ROOT, PING_PATIENCE);
            return true;
        } catch (ContainerException silent) {
            return false;
        }
    }

    /** A call to a server that has ended fails by itself. */
    @Override
    public boolean hasEnded() {
        return false;
    }

    /** Takes texts and booleans. */
    private JsonElement invoke(String bean, String operation, Object... arguments) {
        JsonArray parameters = new JsonArray();
        JsonArray signature = new JsonArray();
        for (Object argument : arguments) {
            JsonObject parameter = new JsonObject();
            parameter.addProperty("value", argument.toString());
            parameter.addProperty("type", argument.getClass().getName());
            parameters.add(parameter);
            signature.add(argument instanceof Boolean ? "boolean" : String.class.getName());
        }
        JsonObject call = new JsonObject();
        call.add("params", parameters);
        call.add("signature", signature);
        return valueOf(require(
                http.send(
                        "POST",
                        ROOT + "/mbeans/" + encode(bean) + "/operations/" + operation,
                        "application/json",
                        call.toString().getBytes(UTF_8),
                        patience),
                "do " + operation));
    }

    private static JsonElement valueOf(AdminHttp.Answer answer) {
        return JsonParser.parseString(answer.text()).getAsJsonObject().get("value");
    }

    private static String fileAt(String path) {
        return ROOT + "/file/" + encode(path);
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    private AdminHttp.Answer require(AdminHttp.Answer answer, String what) {
        if (answer.status() >= HttpURLConnection.HTTP_MULT_CHOICE) {
            throw refusal(answer, what);
        }
        return answer;
    }

    private ContainerException refusal(AdminHttp.Answer answer, String what) {
        Optional<String> user = settings.find(LibertyRemoteAdapter.USER);
        String error = errorIn(answer);
        return new ContainerException(http.server() + " "
                + switch (answer.status()) {
                    case HttpURLConnection.HTTP_UNAUTHORIZED ->
                        user.map(name -> "does not accept the user '" + name
                                        + "' with that password. Check username and password")
                                .orElse("wants an administrator. Set username and password");
                    case HttpURLConnection.HTTP_FORBIDDEN ->
                        "does not let the user '" + user.orElse("") + "' " + what
                                + ". Add that user to its <administrator-role>";
                    case HttpURLConnection.HTTP_NOT_FOUND, HttpURLConnection.HTTP_OK ->
                        "has no REST connector. Add <feature>restConnector-2.0</feature> to its server.xml";
                    default ->
                        "did not " + what + ": " + error
                                + (error.contains(ACCESS_DENIED)
                                        ? "\nAdd this to its server.xml: <remoteFileAccess><writeDir>${server.config.dir}</writeDir><readDir>${server.output.dir}</readDir></remoteFileAccess>"
                                        : "");
                });
    }

    /** The answer also holds a serialized exception, which is never read. */
    private static String errorIn(AdminHttp.Answer answer) {
        try {
            return JsonParser.parseString(answer.text()) instanceof JsonObject failure && failure.has("error")
                    ? failure.get("error").getAsString()
                    : "status " + answer.status();
        } catch (JsonParseException noJson) {
            return "status " + answer.status();
        }
    }
}
