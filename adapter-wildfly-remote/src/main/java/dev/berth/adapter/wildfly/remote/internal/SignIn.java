package dev.berth.adapter.wildfly.remote.internal;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.wildfly.Clients;
import dev.berth.support.wildfly.Management;
import dev.berth.support.wildfly.WildFlyConnection;
import dev.berth.support.wildfly.WildFlySettings;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import javax.security.sasl.SaslException;
import org.jboss.as.controller.client.ModelControllerClient;
import org.jboss.as.controller.client.ModelControllerClientConfiguration;

/** Connects to the management interface, and tells apart the ways in which that fails. */
final class SignIn {
    private final Settings settings;
    private final String host;
    private final int port;

    SignIn(Settings settings) {
        this.settings = settings;
        this.host = settings.get(WildFlyRemoteAdapter.ADDRESS);
        this.port = settings.get(WildFlyRemoteAdapter.PORT);
    }

    ServerConnection connect() {
        Management management = new Management(ModelControllerClient.Factory.create(configuration()), settings);
        try {
            String type = management.attribute("launch-type").asString();
            if (type.equals("DOMAIN")) {
                throw new ContainerException(host + ":" + port
                        + " is the controller of a managed domain. Berth deploys to standalone servers");
            }
        } catch (ContainerException e) {
            WildFlyConnection.toOwnServer(management, settings).close();
            throw e.getCause() == null ? e : new ContainerException(explain(e.getCause()), e.getCause());
        }
        return WildFlyConnection.toSharedServer(management, settings, host);
    }

    @SuppressWarnings("deprecation") // The pinned client has it, and its successor takes Elytron's whole API.
    private ModelControllerClientConfiguration configuration() {
        ModelControllerClientConfiguration.Builder builder = Clients.to(host, port, settings)
                .setProtocol(settings.get(WildFlyRemoteAdapter.PROTOCOL))
                .setConnectionTimeout(settings.get(WildFlyRemoteAdapter.CONNECTION_TIMEOUT));

        settings.find(WildFlyRemoteAdapter.AUTHENTICATION_CONFIG)
                .map(location -> location.matches("\\w{2,}:\\S*")
                        ? URI.create(location)
                        : Path.of(location).toUri())
                .ifPresent(builder::setAuthenticationConfigUri);
        return builder.build();
    }

    private String explain(Throwable failure) {
        String server = "WildFly at " + host + ":" + port;
        if (hasCause(failure, SaslException.class)) {
            return server
                    + settings.find(WildFlySettings.USER)
                            .map(user -> " does not accept the user '" + user
                                    + "' with that password. Check username and password")
                            .orElse(" wants a management user. Set username and password");
        }
        if (hasCause(failure, SSLException.class)) {
            return "the certificate of " + server
                    + " is not trusted. Name a trust store in the file of authenticationConfig";
        }
        return PortAllocator.accepts(host, port)
                ? "what listens at " + host + ":" + port + " is no WildFly management interface that speaks "
                        + settings.get(WildFlyRemoteAdapter.PROTOCOL) + ". Check managementPort and managementProtocol"
                : "nothing accepts connections at " + host + ":" + port
                        + ". Start WildFly, or check managementAddress and managementPort";
    }

    private static boolean hasCause(Throwable failure, Class<?> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .anyMatch(type::isInstance);
    }
}
