package dev.berth.arquillian.internal.wildfly;

import dev.berth.arquillian.internal.BridgeContainer;
import java.util.Properties;
import javax.naming.Context;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.jboss.arquillian.container.spi.event.container.AfterStart;
import org.jboss.arquillian.core.api.InstanceProducer;
import org.jboss.arquillian.core.api.annotation.ApplicationScoped;
import org.jboss.arquillian.core.api.annotation.Inject;
import org.jboss.arquillian.core.api.annotation.Observes;

/** Gives tests on the client a naming context, which finds what their class path has a provider for. */
public final class ClientNaming {
    @Inject
    @ApplicationScoped
    private InstanceProducer<Context> context;

    @SuppressWarnings("BanJNDI") // Nothing is looked up.
    public void publish(@Observes AfterStart event) throws NamingException {
        if (((BridgeContainer) event.getDeployableContainer()).isWildFly()) {
            Properties environment = new Properties();
            environment.put(Context.URL_PKG_PREFIXES, "org.jboss.ejb.client.naming");
            context.set(new InitialContext(environment));
        }
    }
}
