package example;

import static java.util.stream.Collectors.joining;

import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.process.ProcessCommand;
import dev.berth.support.process.ServerJvm;
import dev.berth.support.process.ServerProduct;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.jetty.util.Jetty;

/** One run of Jetty. */
final class JettyBoot implements ServerProduct.Boot {
    /** The server gets its own jars and this adapter's classes, so a deployment sees nothing else of the project. */
    private static final String SERVER_JAR = "(jetty-|asm-|slf4j-api|jakarta\\.(?!jakartaee)).*\\.jar";

    private final ProcessCommand command;
    private final JettyConnection connection;

    JettyBoot(Settings settings, Path folder, ServerJvm jvm, PortAllocator ports) {
        int port = ports.of(settings, JettyAdapter.HTTP_PORT);
        String token = UUID.randomUUID().toString();
        String classPath = Stream.concat(
                        Stream.of(ServerJvm.locationOf(JettyMain.class).toString()),
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                                .filter(entry -> new File(entry).getName().matches(SERVER_JAR)))
                .collect(joining(File.pathSeparator));
        List<String> words =
                new ArrayList<>(jvm.serverCommand(List.of(), ServerJvm.locationOf(Jetty.class), folder, ports));
        words.addAll(List.of("-cp", classPath, JettyMain.class.getName(), String.valueOf(port)));
        // Other users of the machine can read a command line, but not the environment.
        this.command = new ProcessCommand(words, folder, Map.of(JettyMain.TOKEN, token));
        this.connection =
                new JettyConnection(URI.create("http://" + PortAllocator.LOOPBACK + ":" + port + "/"), token, folder);
    }

    @Override
    public ProcessCommand command() {
        return command;
    }

    @Override
    public ServerConnection connection() {
        return connection;
    }

    @Override
    public boolean isReady() {
        return connection.answers();
    }
}
