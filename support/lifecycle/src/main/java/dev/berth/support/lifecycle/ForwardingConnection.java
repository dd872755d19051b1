package dev.berth.support.lifecycle;

import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import java.util.Optional;
import org.apiguardian.api.API;

/** Passes each call on to another connection. Extend it to add to some of them. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public abstract class ForwardingConnection implements ServerConnection {
    private final ServerConnection server;

    /** Will pass calls on to the given connection. */
    protected ForwardingConnection(ServerConnection server) {
        this.server = server;
    }

    @Override
    public ServerInfo describe() {
        return server.describe();
    }

    @Override
    public ServerDriver.Installed deploy(DeploymentRequest request) {
        return server.deploy(request);
    }

    @Override
    public boolean answers() {
        return server.answers();
    }

    @Override
    public void settle() {
        server.settle();
    }

    @Override
    public void requestShutdown() {
        server.requestShutdown();
    }

    @Override
    public <T> Optional<T> handle(Class<T> type) {
        return server.handle(type);
    }

    @Override
    public void close() {
        server.close();
    }
}
