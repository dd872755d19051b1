package dev.berth.arquillian.internal.extension;

import dev.berth.arquillian.internal.BeanManagerPublisher;
import dev.berth.arquillian.internal.BridgeContainer;
import dev.berth.arquillian.internal.InPlaceRequests;
import dev.berth.arquillian.internal.RivalAdapters;
import dev.berth.arquillian.internal.ServerHandles;
import dev.berth.arquillian.internal.SuiteEvents;
import dev.berth.arquillian.internal.protocol.Protocols;
import dev.berth.arquillian.internal.wildfly.ClientNaming;
import dev.berth.arquillian.internal.wildfly.UnsupportedSetup;
import dev.berth.arquillian.internal.wildfly.WildFlyApi;
import dev.berth.core.ConfigurationException;
import dev.berth.spi.internal.shared.ModuleVersions;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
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
        Protocols.register(builder);
        builder.observer(ClientNaming.class);
        if (Validate.classExists("org.jboss.as.arquillian.container.CommonContainerExtension")
                && Validate.classExists("dev.berth.support.wildfly.Management")) {
            WildFlyApi.register(builder);
        } else if (Validate.classExists(UnsupportedSetup.ANNOTATION)) {
            builder.observer(UnsupportedSetup.class);
        }
        if (Validate.classExists("jakarta.enterprise.inject.spi.BeanManager")) {
            builder.observer(BeanManagerPublisher.class);
        }
    }
}
