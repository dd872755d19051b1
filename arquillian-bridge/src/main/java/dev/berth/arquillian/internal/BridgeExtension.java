package dev.berth.arquillian.internal;

import dev.berth.core.ConfigurationException;
import dev.berth.spi.internal.shared.ModuleVersions;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.test.spi.client.protocol.Protocol;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.arquillian.test.spi.enricher.resource.ResourceProvider;

/** Registers the bridge with Arquillian. */
public final class BridgeExtension implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder builder) {
        ModuleVersions.mismatchIn(BridgeExtension.class.getClassLoader()).ifPresent(problem -> {
            throw new ConfigurationException(problem);
        });
        MisleadingWarnings.silence();
        builder.service(DeployableContainer.class, BridgeContainer.class)
                .service(ResourceProvider.class, ServerHandles.class)
                .observer(RivalAdapters.class)
                .observer(SuiteEvents.class)
                .observer(InPlaceRequests.class);
        OlderProtocols.missing().forEach(protocol -> builder.service(Protocol.class, protocol));
        if (Validate.classExists("jakarta.enterprise.inject.spi.BeanManager")) {
            builder.observer(BeanManagerPublisher.class);
        }
    }
}
