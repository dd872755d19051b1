package dev.berth.support.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A server that somebody else owns: to start is to connect, and to stop is to disconnect. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class RemoteServer implements ServerDriver {
    private final Supplier<ServerConnection> connector;
    private volatile @Nullable ServerConnection connection;

    /** Will connect with the given function, which throws {@link ContainerException} if it cannot. */
    public RemoteServer(Supplier<ServerConnection> connector) {
        this.connector = connector;
    }

    @Override
    public ServerInfo start() {
        ServerConnection opened = connector.get();
        connection = opened;
        return opened.describe();
    }

    @Override
    public Installed deploy(DeploymentRequest request) {
        return requireNonNull(connection).deploy(request);
    }

    @Override
    public <T> Optional<T> handle(Class<T> type) {
        return requireNonNull(connection).handle(type);
    }

    @Override
    public void stop() {
        ServerConnection closing = connection;
        connection = null;
        if (closing != null) {
            closing.close();
        }
    }
}
