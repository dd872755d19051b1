package dev.berth.arquillian.internal.protocol;

import dev.berth.core.ConfigurationException;
import java.net.HttpURLConnection;
import java.util.Collection;
import java.util.stream.Stream;
import org.jboss.arquillian.container.spi.client.protocol.metadata.HTTPContext;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.arquillian.container.test.spi.TestDeployment;
import org.jboss.arquillian.container.test.spi.client.deployment.DeploymentPackager;
import org.jboss.arquillian.container.test.spi.command.CommandCallback;
import org.jboss.arquillian.protocol.servlet5.ServletMethodExecutor;
import org.jboss.arquillian.protocol.servlet5.ServletProtocolConfiguration;
import org.jboss.arquillian.protocol.servlet5.v_5.ServletProtocol;

/** Arquillian's servlet protocol, whose servlet wants a token. */
abstract class TokenProtocol extends ServletProtocol {
    private final String name;

    TokenProtocol(String name) {
        this.name = name;
    }

    @Override
    protected String getProtocolName() {
        return name;
    }

    @Override
    public DeploymentPackager getPackager() {
        return (deployment, processors) -> {
            String archive = deployment.getApplicationArchive().getName();
            if (archive.matches("(?i).*\\.[sr]ar")) {
                throw new ConfigurationException("Berth cannot run tests inside " + archive
                        + ", because that kind of archive has no servlet. Set testable = false, or put it into an EAR");
            }
            prepare(deployment);
            return super.getPackager()
                    .generateDeployment(
                            deployment,
                            Stream.concat(processors.stream(), Stream.of(new TokenGuard()))
                                    .toList());
        };
    }

    /** Is called before an archive is packaged. */
    void prepare(TestDeployment deployment) {}

    @Override
    public ServletMethodExecutor getExecutor(
            ServletProtocolConfiguration configuration, ProtocolMetaData server, CommandCallback callback) {
        Collection<HTTPContext> contexts = server.getContexts(HTTPContext.class);
        if (contexts.isEmpty()) {
            throw new ConfigurationException(
                    "The protocol '" + name + "' needs HTTP, but the container does not serve this archive");
        }
        return new ServletMethodExecutor(configuration, contexts, callback) {
            @Override
            protected void prepareHttpConnection(HttpURLConnection connection) {
                connection.setRequestProperty(TokenServlet.HEADER, TokenGuard.TOKEN);
            }
        };
    }
}
