package dev.berth.support.wildfly;

import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.Uris;
import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.dmr.ModelNode;

/** Finds the address at which Undertow serves. */
final class WebListener {
    private final Management management;
    private final Settings settings;
    private final Optional<String> managementHost;

    /** @param managementHost how the client reaches a remote server, which may not be how that server sees itself */
    WebListener(Management management, Settings settings, Optional<String> managementHost) {
        this.management = management;
        this.settings = settings;
        this.managementHost = managementHost;
    }

    Optional<URI> ofDefaultServer() {
        return management
                .resource("subsystem", "undertow")
                .flatMap(undertow -> of(undertow.get("default-server").asString("default-server")));
    }

    Optional<URI> of(String undertowServer) {
        String scheme = settings.get(WildFlySettings.SCHEME);
        return settings.find(WildFlySettings.SOCKET_BINDING)
                .map(Stream::of)
                .orElseGet(() -> bindingsOf(undertowServer, scheme + "-listener"))
                .flatMap(name -> bound(name).stream())
                .findFirst()
                .map(binding -> Uris.root(
                        scheme,
                        settings.find(WildFlySettings.HOST).orElseGet(() -> hostOf(binding)),
                        managementHost
                                .flatMap(remote -> settings.find(WildFlySettings.MAPPED_PORT))
                                .filter(port -> port > 0)
                                .orElse(binding.get("bound-port").asInt())));
    }

    private Stream<String> bindingsOf(String server, String type) {
        return management.children(type, "subsystem", "undertow", "server", server).stream()
                .map(name -> management
                        .attribute("socket-binding", "subsystem", "undertow", "server", server, type, name)
                        .asString());
    }

    private Optional<ModelNode> bound(String binding) {
        return management.children("socket-binding-group").stream()
                .flatMap(
                        group -> management.resource("socket-binding-group", group, "socket-binding", binding).stream())
                .filter(found -> found.hasDefined("bound-port"))
                .findFirst();
    }

    /** The bound address means something to the client only if it is a network of its own. */
    private String hostOf(ModelNode binding) {
        String bound = binding.get("bound-address").asString();
        if (bound.matches("[0.:]+")) {
            return managementHost.orElse(PortAllocator.LOOPBACK);
        }
        boolean sharesManagementAddress = bound.startsWith("127.")
                || bound("management-http")
                        .filter(other -> other.get("bound-address").asString().equals(bound))
                        .isPresent();
        return managementHost.filter(host -> sharesManagementAddress).orElse(bound);
    }
}
