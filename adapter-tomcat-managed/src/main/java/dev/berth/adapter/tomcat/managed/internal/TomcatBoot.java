package dev.berth.adapter.tomcat.managed.internal;

import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.Cluster;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.process.ProcessCommand;
import dev.berth.support.process.ServerProduct;
import dev.berth.support.tomcat.TomcatConnection;
import dev.berth.support.tomcat.TomcatSettings;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** One boot of Tomcat, up to its joining the cluster. */
final class TomcatBoot implements ServerProduct.Boot {
    private final Settings settings;
    private final URI root;
    private final ProcessCommand command;
    private final TomcatConnection server;
    private final Optional<ClusterMember> member;

    TomcatBoot(
            ContainerRequest request,
            URI root,
            ProcessCommand command,
            TomcatConnection server,
            Optional<Cluster> cluster) {
        this.settings = request.settings();
        this.root = root;
        this.command = command;
        this.server = server;
        this.member = cluster.map(members -> new ClusterMember(members, request, server));
    }

    @Override
    public ProcessCommand command() {
        return command;
    }

    @Override
    public ServerConnection connection() {
        return member.isPresent() ? member.get() : server;
    }

    /** Only this run's agent knows the token. */
    @Override
    public boolean isReady() {
        return PortAllocator.accepts(root.getHost(), root.getPort()) && server.hasStarted();
    }

    @Override
    public void configure(Duration limit) {
        member.ifPresent(ClusterMember::join);
    }

    @Override
    public Map<String, String> attachSettings() {
        return Map.of(
                "allowConnectingToRunningServer", "true",
                "bindHttpPort", String.valueOf(root.getPort()),
                "managerPath", settings.get(TomcatSettings.MANAGER_PATH),
                "user", settings.get(TomcatSettings.USER),
                "password", settings.get(TomcatSettings.PASSWORD));
    }
}
