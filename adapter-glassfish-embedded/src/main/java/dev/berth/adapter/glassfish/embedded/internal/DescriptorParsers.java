package dev.berth.adapter.glassfish.embedded.internal;

import org.glassfish.embeddable.GlassFish;
import org.glassfish.embeddable.GlassFishException;
import org.glassfish.hk2.api.PerLookup;
import org.glassfish.hk2.api.ServiceLocator;
import org.glassfish.hk2.utilities.BuilderHelper;
import org.glassfish.hk2.utilities.ServiceLocatorUtilities;

/**
 * Embedded GlassFish reads all deployment descriptors with one SAX handler, which keeps state. After a malformed
 * descriptor, or two at once, it misreads the next. An installed GlassFish makes a handler for each, and so does this.
 */
final class DescriptorParsers {
    private static final String HANDLER = "com.sun.enterprise.deployment.node.SaxParserHandlerBundled";

    private DescriptorParsers() {}

    static void makeOnePerUse(GlassFish server) throws GlassFishException {
        ServiceLocatorUtilities.addOneDescriptor(
                server.getService(ServiceLocator.class),
                BuilderHelper.link(HANDLER).in(PerLookup.class).ofRank(1).build());
    }
}
