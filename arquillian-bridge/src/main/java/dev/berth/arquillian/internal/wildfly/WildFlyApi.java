package dev.berth.arquillian.internal.wildfly;

import java.util.Map;
import org.jboss.arquillian.container.test.spi.client.deployment.ProtocolArchiveProcessor;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.arquillian.core.spi.LoadableExtension.ExtensionBuilder;
import org.jboss.arquillian.core.spi.context.Context;
import org.jboss.as.arquillian.container.CommonContainerExtension;
import org.jboss.as.arquillian.container.ServerSetupObserver;
import org.jboss.as.arquillian.container.controller.WildFlyContainerLifecycleController;

/** Registers wildfly-arquillian's own services, but for those that would reach for its adapter. */
public final class WildFlyApi implements ExtensionBuilder {
    private final ExtensionBuilder builder;

    private WildFlyApi(ExtensionBuilder builder) {
        this.builder = builder;
    }

    public static void register(ExtensionBuilder builder) {
        new CommonContainerExtension().register(new WildFlyApi(builder));
        builder.observer(ManagementClients.class)
                .service(ProtocolArchiveProcessor.class, InContainerClient.class)
                .observer(InContainerClient.class);
        // Release 5.1 has brought it.
        if (LoadableExtension.Validate.classExists("org.jboss.as.arquillian.container.ServerManagerProvider")) {
            builder.observer(ServerManagers.class);
        }
    }

    @Override
    public <T> ExtensionBuilder service(Class<T> service, Class<? extends T> implementation) {
        if (service != ProtocolArchiveProcessor.class) {
            builder.service(service, implementation);
        }
        return this;
    }

    @Override
    public <T> ExtensionBuilder override(Class<T> service, Class<? extends T> old, Class<? extends T> replacement) {
        builder.override(service, old, replacement);
        return this;
    }

    @Override
    public ExtensionBuilder observer(Class<?> observer) {
        builder.observer(Map.<Class<?>, Class<?>>of(
                        ServerSetupObserver.class,
                        ServerSetupTasks.class,
                        WildFlyContainerLifecycleController.class,
                        TimedStops.class)
                .getOrDefault(observer, observer));
        return this;
    }

    @Override
    public ExtensionBuilder context(Class<? extends Context> context) {
        builder.context(context);
        return this;
    }
}
