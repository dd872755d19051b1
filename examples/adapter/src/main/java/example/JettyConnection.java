package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Content;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.NoVerdictException;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.WebModule;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.LibraryJars;
import dev.berth.support.lifecycle.ReportedTypes;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.lifecycle.ServerDriver;
import dev.berth.support.lifecycle.ZipArchive;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Talks to the control servlet of {@link JettyMain}. */
final class JettyConnection implements ServerConnection {
    private final URI root;
    private final String token;
    private final Path folder;
    private final LibraryJars libraries = new LibraryJars(Optional.empty(), this::install);

    JettyConnection(URI root, String token, Path folder) {
        this.root = root;
        this.token = token;
        this.folder = folder;
    }

    @Override
    public ServerInfo describe() {
        return ServerInfo.of("Jetty " + call("version", 5)).withAddress(root);
    }

    @Override
    public ServerDriver.Installed deploy(DeploymentRequest request) {
        if (request.content() instanceof Content.Resources
                || !request.extension().equals("war")) {
            throw new NoVerdictException("Jetty deploys WAR files only");
        }
        String path = request.baseName().equals("ROOT") ? "" : request.baseName() + "/";
        Path unpacked = folder.resolve(UUID.randomUUID().toString());
        Folders.unpack(request.content(), unpacked);
        String servlets = call(
                "deploy",
                120,
                path,
                unpacked.toString(),
                libraries.referenceFor(request).orElse(""));
        WebModule module = new WebModule(
                request.name(),
                root.resolve(path),
                servlets.lines().map(name -> new WebModule.Servlet(name, name)).toList());
        return new ServerDriver.Installed(Deployed.of(List.of(module)), () -> call("undeploy", 120, path));
    }

    private String install(String name, ZipArchive jar) {
        try {
            return Files.write(folder.resolve(name), jar.toBytes()).toString();
        } catch (IOException e) {
            throw new ContainerException("the test libraries cannot be written: " + e, e);
        }
    }

    @Override
    public boolean answers() {
        try {
            return !call("version", 3).isEmpty();
        } catch (ContainerException silent) {
            return false;
        }
    }

    @Override
    public void requestShutdown() {
        call("exit", 5);
    }

    @Override
    public void close() {
        // Each call has a connection of its own, and the toolkit deletes the folder.
    }

    private String call(String action, int seconds, String... arguments) {
        try {
            HttpURLConnection http = (HttpURLConnection)
                    root.resolve(token + "/" + action).toURL().openConnection(Proxy.NO_PROXY);
            http.setConnectTimeout(seconds * 1000);
            http.setReadTimeout(seconds * 1000);
            http.setRequestProperty("Connection", "close");
            http.setDoOutput(true);
            http.getOutputStream().write(String.join("\n", arguments).getBytes(UTF_8));
            String answer = new String(http.getInputStream().readAllBytes(), UTF_8);
            if (answer.startsWith(JettyMain.REJECTED)) {
                throw ReportedTypes.rejection(answer.substring(JettyMain.REJECTED.length()));
            }
            return answer;
        } catch (IOException e) {
            throw new ContainerException(
                    "Jetty did not answer '" + action + "': " + e.toString().replace(token, "..."));
        }
    }
}
