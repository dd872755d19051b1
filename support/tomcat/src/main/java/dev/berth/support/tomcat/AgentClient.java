package dev.berth.support.tomcat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import dev.berth.spi.WebModule;
import dev.berth.support.lifecycle.AdminHttp;
import dev.berth.support.lifecycle.ReportedTypes;
import dev.berth.support.lifecycle.ZipArchive;
import dev.berth.support.tomcat.server.AgentServlet;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Calls the agent in a Tomcat. */
final class AgentClient {
    private static final Duration PING_PATIENCE = Duration.ofSeconds(3);

    private final AdminHttp http;
    private final String path;
    private final Duration patience;

    AgentClient(AdminHttp server, String contextPath, AgentApplication application, Settings settings) {
        this.http = server.withHeader(AgentServlet.TOKEN, application.token());
        this.path = contextPath + "/agent/";
        this.patience = settings.get(TomcatSettings.DEPLOY_TIMEOUT);
    }

    /** Returns the name by which a deployment asks for the libraries. */
    String install(ZipArchive jar) {
        return call("install", jar.toBytes(), patience);
    }

    void expect(ContextName name, Optional<String> libraries, List<Map<String, String>> resources) {
        call(
                "expect",
                Stream.concat(
                                Stream.of(name.toString(), libraries.orElse("none")),
                                resources.stream().map(TomcatManager::encode))
                        .collect(joining("\n")));
    }

    /**
     * Returns the servlets of an application that has started, or nothing if Tomcat has not tried to start it.
     *
     * @throws DeploymentException if it has failed
     */
    Optional<List<WebModule.Servlet>> outcomeOf(ContextName name) {
        String[] answer = call("outcome", name.toString()).split("\n", 2);
        if (answer[0].equals("failed")) {
            throw ReportedTypes.rejection(answer[1]);
        }
        return Optional.of(answer[0])
                .filter("started"::equals)
                .map(started -> Stream.of(answer)
                        .skip(1)
                        .flatMap(String::lines)
                        .map(line -> line.split("\t", 2))
                        .map(servlet -> new WebModule.Servlet(servlet[0], servlet[1]))
                        .toList());
    }

    /** Returns the ports of the other members of its cluster, or nothing if it does not answer. */
    Optional<List<String>> members() {
        try {
            return Optional.of(
                    List.of(call("members", new byte[0], PING_PATIENCE).split(" ")));
        } catch (ContainerException silent) {
            return Optional.empty();
        }
    }

    /**
     * Returns whether it has started.
     *
     * @throws ContainerException if the server answers, and it has not
     */
    boolean hasStarted() {
        try {
            call("members", new byte[0], PING_PATIENCE);
            return true;
        } catch (ContainerException e) {
            if (e.getCause() == null) {
                throw e;
            }
            return false;
        }
    }

    String call(String command, String text) {
        return call(command, text.getBytes(UTF_8), patience);
    }

    private String call(String command, byte[] body, Duration limit) {
        AdminHttp.Answer answer = http.send("POST", path + command, "application/octet-stream", body, limit);
        if (answer.status() != HttpURLConnection.HTTP_OK) {
            throw new ContainerException("Berth's helper application " + path + command + " in " + http.server()
                    + " answers with status " + answer.status()
                    + ". It needs Tomcat 10.1 or later on Java 17 or later; Tomcat's log may say more");
        }
        return answer.text();
    }
}
