package dev.berth.adapter.glassfish.embedded.internal;

import com.sun.enterprise.deployment.node.SaxParserHandlerBundled;
import org.glassfish.embeddable.GlassFish;
import org.glassfish.embeddable.GlassFishException;
import org.glassfish.hk2.api.Factory;
import org.glassfish.hk2.api.PerLookup;
import org.glassfish.hk2.api.ServiceLocator;
import org.glassfish.hk2.utilities.ServiceLocatorUtilities;
import org.glassfish.hk2.utilities.binding.AbstractBinder;

/**
 * Embedded GlassFish reads all deployment descriptors with one SAX handler, which keeps state. After two at once, it
 * misreads the next. An installed GlassFish makes a handler for each, and so does this.
 */
final class DescriptorParsers {
    private record Handlers(ServiceLocator services) implements Factory<SaxParserHandlerBundled> {
        @Override
        public SaxParserHandlerBundled provide() {
            return services.createAndInitialize(SaxParserHandlerBundled.class);
        }

        @Override
        public void dispose(SaxParserHandlerBundled handler) {}
    }

    private DescriptorParsers() {}

    static void makeOnePerUse(GlassFish server) throws GlassFishException {
        ServiceLocator services = server.getService(ServiceLocator.class);
        ServiceLocatorUtilities.bind(services, new AbstractBinder() {
            @Override
            protected void configure() {
                bindFactory(new Handlers(services))
                        .to(SaxParserHandlerBundled.class)
                        .in(PerLookup.class)
                        .ranked(1);
            }
        });
    }
}
