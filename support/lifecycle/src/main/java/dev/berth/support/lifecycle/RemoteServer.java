package dev.berth.support.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A server that somebody else owns: to start is to connect, and to stop is to disconnect. */
public final class RemoteServer implements Server {
    private final Supplier<Connection> connector;
    private volatile @Nullable Connection connection;

    /** Will connect with the given function, which throws {@link ContainerException} if it cannot. */
    public RemoteServer(Supplier<Connection> connector) {
        this.connector = connector;
    }

    @Override
    public ServerInfo start() {
        Connection opened = connector.get();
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
        Connection closing = connection;
        connection = null;
        if (closing != null) {
            closing.close();
        }
    }
}
