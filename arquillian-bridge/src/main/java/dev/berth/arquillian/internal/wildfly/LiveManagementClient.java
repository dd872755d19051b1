package dev.berth.arquillian.internal.wildfly;

import dev.berth.arquillian.internal.BridgeContainer;
import dev.berth.spi.ContainerException;
import dev.berth.support.lifecycle.PortAllocator;
import java.io.IOException;
import java.net.MalformedURLException;
import javax.management.remote.JMXServiceURL;
import org.jboss.as.arquillian.container.CommonContainerConfiguration;
import org.jboss.as.arquillian.container.ManagementClient;
import org.jboss.as.controller.client.ModelControllerClient;
import org.jboss.as.controller.client.helpers.DelegatingModelControllerClient;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;

/** A management client that follows its container through restarts, and knows the port that Berth has chosen. */
final class LiveManagementClient extends ManagementClient {
    private final BridgeContainer container;

    LiveManagementClient(BridgeContainer container) {
        super(
                new DelegatingModelControllerClient(() -> clientOf(container)) {
                    @Override
                    public void close() {}
                },
                configurationOf(container));
        this.container = container;
    }

    private static ModelControllerClient clientOf(BridgeContainer container) {
        return container
                .container()
                .handle(ModelControllerClient.class)
                .orElseThrow(() -> new IllegalStateException(
                        "'" + container.container().qualifier() + "' has no management client"));
    }

    private static CommonContainerConfiguration configurationOf(BridgeContainer container) {
        CommonContainerConfiguration configuration = new CommonContainerConfiguration();
        configuration.setManagementAddress(
                container.property("managementAddress").orElse(PortAllocator.LOOPBACK));
        container.property("managementProtocol").ifPresent(configuration::setManagementProtocol);
        container.property("authenticationConfig").ifPresent(configuration::setAuthenticationConfig);
        container.property("protocol").ifPresent(configuration::setProtocol);
        container.property("host").ifPresent(configuration::setHost);
        container.property("port").map(Integer::valueOf).ifPresent(configuration::setPort);
        container.property("socketBindingName").ifPresent(configuration::setSocketBindingName);
        return configuration;
    }

    @Override
    public int getMgmtPort() {
        return container
                .property("managementPort")
                .map(Integer::valueOf)
                .filter(port -> port != 0)
                .orElseGet(this::boundPort);
    }

    private int boundPort() {
        String binding = read(Operations.createReadAttributeOperation(
                        Operations.createAddress(
                                "core-service", "management", "management-interface", "http-interface"),
                        "socket-binding"))
                .asString();
        return read(Operations.createReadAttributeOperation(
                        Operations.createAddress("socket-binding-group", "*", "socket-binding", binding), "bound-port"))
                .get(0)
                .get("result")
                .asInt();
    }

    ModelNode read(ModelNode operation) {
        try {
            ModelNode response = clientOf(container).execute(operation);
            if (!Operations.isSuccessfulOutcome(response)) {
                throw new ContainerException(
                        Operations.getFailureDescription(response).asString());
            }
            return Operations.readResult(response);
        } catch (IOException e) {
            throw new ContainerException("WildFly does not answer: " + e, e);
        }
    }

    @Override
    public JMXServiceURL getRemoteJMXURL() {
        JMXServiceURL usual = super.getRemoteJMXURL();
        try {
            return new JMXServiceURL(usual.getProtocol(), usual.getHost(), getMgmtPort());
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }
}
