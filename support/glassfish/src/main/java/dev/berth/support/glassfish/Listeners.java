package dev.berth.support.glassfish;

import static java.util.stream.Collectors.joining;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.Uris;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the addresses at which a target serves: from the instance to its configuration, virtual server and listener. */
final class Listeners {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{(.+)}");

    private final Admin admin;
    private final Settings settings;
    private final String adminHost;
    private final String target;
    private final Map<String, URI> roots = new ConcurrentHashMap<>();
    private volatile @Nullable Boolean isCluster;

    Listeners(Admin admin, Settings settings, String adminHost) {
        this.admin = admin;
        this.settings = settings;
        this.adminHost = adminHost;
        this.target = settings.get(GlassFishSettings.TARGET);
    }

    /** One address or, for a cluster, one for each instance that runs now. */
    List<URI> ofTarget() {
        return instances().stream()
                .map(instance -> roots.computeIfAbsent(instance, this::of))
                .toList();
    }

    private List<String> instances() {
        if (isCluster == null) {
            isCluster = !target.equals("server")
                    && !admin.get("clusters.cluster." + target, "name").isEmpty();
        }
        if (!Boolean.TRUE.equals(isCluster)) {
            return List.of(target);
        }
        List<String> running =
                admin.require("list-instances", Map.of(Admin.OPERAND, target)).properties().entrySet().stream()
                        .filter(instance -> instance.getValue().matches("RUNNING|REQUIRES_RESTART"))
                        .map(Map.Entry::getKey)
                        .toList();
        if (running.isEmpty()) {
            throw new ContainerException(
                    "no instance of the cluster '" + target + "' is running. Start it with asadmin start-cluster");
        }
        return running;
    }

    private URI of(String instance) {
        Map<String, String> server = admin.get("servers.server." + instance, "*");
        if (!server.containsKey("config-ref")) {
            throw new ContainerException("target is '" + instance + "', but the domain has only "
                    + Stream.concat(
                                    admin.get("servers.server", "*.config-ref").keySet().stream(),
                                    admin.get("clusters.cluster", "*.config-ref").keySet().stream())
                            .map(name -> name.replaceFirst("\\.config-ref$", ""))
                            .collect(joining(", ")));
        }
        String config = "configs.config." + server.get("config-ref");
        boolean secure = settings.get(GlassFishSettings.WEB_OVER_HTTPS);
        Map<String, String> network = admin.get(config + ".network-config", "*");
        String listener = admin.get(config + ".http-service.virtual-server", "*.network-listeners").entrySet().stream()
                .filter(host -> !host.getKey().startsWith("__asadmin."))
                .sorted(Comparator.comparing(host -> !host.getKey().startsWith("server.")))
                .flatMap(host -> Stream.of(host.getValue().split("\\s*,\\s*")))
                .map(name -> "network-listeners.network-listener." + name + ".")
                .filter(prefix -> "true".equals(network.get(prefix + "enabled")))
                .filter(prefix -> secure
                        == "true"
                                .equals(network.get("protocols.protocol." + network.get(prefix + "protocol")
                                        + ".security-enabled")))
                .findFirst()
                .orElseThrow(() -> new ContainerException("'" + instance + "' has no enabled "
                        + (secure ? "HTTPS" : "HTTP") + " listener. Check " + GlassFishSettings.WEB_OVER_HTTPS));
        int port = settings.find(GlassFishSettings.MAPPED_PORT)
                .filter(mapped -> mapped > 0)
                .orElseGet(() -> number(network.getOrDefault(listener + "port", ""), server, config));
        return Uris.root(
                secure ? "https" : "http", settings.find(GlassFishSettings.HOST).orElseGet(() -> hostOf(server)), port);
    }

    /** A system property is the instance's, else its cluster's, its configuration's or the domain's. */
    private int number(String text, Map<String, String> server, String config) {
        Matcher reference = PROPERTY.matcher(text);
        String key = reference.matches() ? "system-property." + reference.group(1) + ".value" : "";
        String value = key.isEmpty()
                ? text
                : Optional.ofNullable(server.get(key))
                        .or(() -> Stream.of("clusters.cluster." + target, config, "domain")
                                .flatMap(owner -> admin.get(owner, key).values().stream())
                                .findFirst())
                        .orElse(text);
        if (!value.matches("\\d{1,5}")) {
            throw new ContainerException("the listener's port is '" + value
                    + "', which the domain's configuration does not resolve. Set " + GlassFishSettings.MAPPED_PORT);
        }
        return Integer.parseInt(value);
    }

    private String hostOf(Map<String, String> server) {
        return Stream.ofNullable(server.get("node-ref"))
                .flatMap(node -> admin.get("nodes.node." + node, "node-host").values().stream())
                .filter(host -> !host.matches("localhost|127\\..*|"))
                .findFirst()
                .orElse(adminHost);
    }
}
