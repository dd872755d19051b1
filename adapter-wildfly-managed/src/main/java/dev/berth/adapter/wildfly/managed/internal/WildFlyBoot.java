package dev.berth.adapter.wildfly.managed.internal;

import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.Cluster;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.process.ProcessCommand;
import dev.berth.support.process.ServerJvm;
import dev.berth.support.process.ServerProduct;
import dev.berth.support.wildfly.BaseFolder;
import dev.berth.support.wildfly.Clients;
import dev.berth.support.wildfly.KeptConfiguration;
import dev.berth.support.wildfly.Management;
import dev.berth.support.wildfly.WildFlyConnection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.as.controller.client.ModelControllerClient;

/** One boot of WildFly, up to the user's CLI commands. */
final class WildFlyBoot implements ServerProduct.Boot {
    private final Settings settings;
    private final BaseFolder base;
    private final ServerJvm jvm;
    private final ProcessCommand command;
    private final String host;
    private final int port;
    private final Management management;
    private final Optional<ClusterMember> member;
    private final ServerConnection connection;
    private boolean clientIsLoaded;

    WildFlyBoot(ContainerRequest request, BaseFolder base, ServerJvm jvm, ProcessCommand command) {
        this.settings = request.settings();
        this.base = base;
        this.jvm = jvm;
        this.command = command;
        this.host = settings.get(WildFlyManagedAdapter.MANAGEMENT_ADDRESS);
        this.port = base.managementPort()
                .orElseThrow(
                        () -> new ContainerException(
                                "serverConfig has no HTTP management interface, through which Berth deploys. If you provision the server, add the layer 'management'"));

        this.management = new Management(
                ModelControllerClient.Factory.create(Clients.to(host, port).build()), settings);
        ServerConnection alone = WildFlyConnection.toOwnServer(
                management, settings, name -> base.kept().ifPresent(kept -> kept.noteDeployment(name)));
        this.member =
                Cluster.of("wildfly", settings).map(cluster -> new ClusterMember(cluster, request, management, alone));
        this.connection = member.isPresent() ? member.get() : alone;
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
        if (!clientIsLoaded) {
            // The client takes a second to load, which need not come after the boot.
            clientIsLoaded = true;
            Clients.preload();
        }
        if (!PortAllocator.accepts(host, port) || !management.isUp()) {
            return false;
        }
        String theirs = management
                .attribute("base-dir", "core-service", "server-environment")
                .asString();
        if (!base.path().toString().equals(theirs)) {
            throw new ContainerException(
                    "another WildFly, in " + theirs + ", has taken the management port " + port + ".");
        }
        management.requireCleanBoot();
        return true;
    }

    @Override
    public Map<String, String> attachSettings() {
        return Map.of(
                "allowConnectingToRunningServer",
                "true",
                "managementPort",
                String.valueOf(port),
                "cluster",
                "",
                "username",
                "");
    }

    @Override
    public void configure(Duration limit) {
        if (base.kept().filter(KeptConfiguration::continues).isEmpty()) {
            runCommands(limit);
        }
        base.kept().ifPresent(KeptConfiguration::booted);
        member.ifPresent(ClusterMember::join);
    }

    private void runCommands(Duration limit) {
        List<String> commands = settings.get(WildFlyManagedAdapter.POST_BOOT);
        if (commands.isEmpty()) {
            return;
        }
        List<String> lines = new ArrayList<>(commands);
        lines.addAll(List.of("if (result != running) of :read-attribute(name=server-state)", "reload", "end-if"));
        try {
            runCli(Files.write(base.additions().resolve("post-boot.cli"), lines), limit);
        } catch (IOException e) {
            throw new ContainerException("the CLI script cannot be prepared: " + e, e);
        }
        management.requireCleanBoot();
    }

    /** The CLI puts new modules below the home that it is told, which is therefore the private folder. */
    private void runCli(Path script, Duration limit) {
        Path cli = base.home().resolve("bin/client/jboss-cli-client.jar");
        if (!Files.exists(cli)) {
            throw new ContainerException(
                    "postBootCommands need " + cli + ". If you provision the server, add the layer 'core-tools'.");
        }
        List<String> words = jvm.toolCommand();
        words.addAll(List.of(
                "-Dfile.encoding=UTF-8",
                "-Duser.home=" + base.additions(),
                "-jar",
                cli.toString(),
                "--connect",
                "--controller=" + host + ":" + port,
                "--no-color-output",
                "--timeout=" + limit.toMillis(),
                "--file=" + script));
        new ProcessCommand(
                        words,
                        command.workingFolder(),
                        Map.of("JBOSS_HOME", base.additions().toString()))
                .run("postBootCommands", limit, output -> true);
    }
}
