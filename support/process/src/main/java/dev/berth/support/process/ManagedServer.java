package dev.berth.support.process;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.Connection;
import dev.berth.support.lifecycle.GuardedContainer;
import dev.berth.support.lifecycle.Ports;
import dev.berth.support.lifecycle.Server;
import dev.berth.support.lifecycle.WorkDirectory;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A server in a process of its own, with a private folder and ports for each run. */
public final class ManagedServer implements Server {
    private static final Logger LOG = System.getLogger("dev.berth");

    private final String name;
    private final Settings settings;
    private final Product product;
    private final Ports ports = new Ports();
    private @Nullable WorkDirectory work;
    private volatile @Nullable ServerRun run;
    private volatile @Nullable Connection connection;

    private ManagedServer(ContainerRequest request, Product product) {
        this.name = request.name();
        this.settings = request.settings();
        this.product = product;
    }

    /** Returns a stopped container. */
    public static Container container(ContainerRequest request, Product product) {
        return new GuardedContainer(request.name(), new ManagedServer(request, product));
    }

    @Override
    public ServerInfo start() {
        Optional<Connection> running =
                settings.get(ProcessSettings.USE_RUNNING_SERVER) ? product.connectToRunningServer() : Optional.empty();
        running.ifPresent(
                found -> LOG.log(Level.INFO, () -> "Berth: " + name + " uses the server that is already running"));
        running.ifPresentOrElse(found -> connection = found, this::launch);
        return requireNonNull(connection).describe();
    }

    private void launch() {
        Jvm jvm = new Jvm(settings);
        WorkDirectory folder = WorkDirectory.create();
        work = folder;
        Product.Boot boot = product.prepare(folder.path(), jvm, ports);
        connection = boot.connection();
        ServerRun launched = new ServerRun(ContainerRequest.of(name, settings), boot, folder.path(), jvm.isDebugged());
        run = launched;
        launched.awaitReady();
    }

    @Override
    public Installed deploy(DeploymentRequest request) {
        return requireNonNull(connection).deploy(request);
    }

    @Override
    public <T> Optional<T> handle(Class<T> type) {
        return Optional.ofNullable(connection).flatMap(current -> current.handle(type));
    }

    @Override
    public Optional<String> death() {
        return Optional.ofNullable(run).flatMap(ServerRun::death);
    }

    @Override
    public void stop() {
        try {
            Optional.ofNullable(run).ifPresent(ServerRun::shutDown);
        } finally {
            clearUp();
        }
    }

    @Override
    public void kill() {
        if (run == null) {
            throw new UnsupportedOperationException(
                    "'" + name + "' uses a server that Berth did not start, and will not kill");
        }
        clearUp();
    }

    private synchronized void clearUp() {
        try {
            Optional.ofNullable(run).ifPresent(ServerRun::kill);
            Optional.ofNullable(connection).ifPresent(Connection::close);
        } finally {
            run = null;
            connection = null;
            ports.release();
            Optional.ofNullable(work).ifPresent(WorkDirectory::close);
            work = null;
        }
    }
}
