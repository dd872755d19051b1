package dev.berth.support.process;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.Capability;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.GuardedContainer;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.ServerConnection;
import dev.berth.support.lifecycle.ServerDriver;
import dev.berth.support.lifecycle.WorkDirectory;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link ServerProduct} in a process of its own, with a private folder and free ports. It writes the output to
 * {@code target/berth}, notices a death or a freeze, and ends the process even if the test JVM is killed.
 */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class ManagedServer implements ServerDriver {
    private static final Logger LOG = System.getLogger("dev.berth");

    private final String name;
    private final Settings settings;
    private final ServerProduct product;
    private final PortAllocator ports;
    private @Nullable WorkDirectory work;
    private volatile @Nullable ServerRun run;
    private volatile @Nullable ServerConnection connection;

    private ManagedServer(ContainerRequest request, ServerProduct product) {
        this.name = request.name();
        this.settings = request.settings();
        this.product = product;
        this.ports = new PortAllocator(name);
    }

    /** Returns the capabilities of a server, with those that it gains from a process of its own. */
    public static Set<Capability> withProcess(Set<Capability> own) {
        Set<Capability> all = EnumSet.of(Capability.SIDE_BY_SIDE, Capability.KILL);
        all.addAll(own);
        if (ServerProcess.HAS_SIGNALS) {
            all.add(Capability.PAUSE);
        }
        return all;
    }

    /** Returns a stopped container. The adapter must declare {@link ProcessSettings#ALL} among its settings. */
    public static Container container(ContainerRequest request, ServerProduct product) {
        return new GuardedContainer(request.name(), new ManagedServer(request, product));
    }

    @Override
    public ServerInfo start() {
        Optional<ServerConnection> running =
                settings.get(ProcessSettings.USE_RUNNING_SERVER) ? product.connectToRunningServer() : Optional.empty();
        running.ifPresent(
                found -> LOG.log(Level.INFO, () -> "Berth: " + name + " uses the server that is already running"));
        running.ifPresentOrElse(found -> connection = found, this::launch);
        return requireNonNull(connection).describe();
    }

    private void launch() {
        ServerJvm jvm = new ServerJvm(settings);
        WorkDirectory folder = WorkDirectory.create();
        work = folder;
        ServerProduct.Boot boot = product.prepare(folder.path(), jvm, ports);
        connection = boot.connection();
        ServerRun launched = new ServerRun(ContainerRequest.of(name, settings), boot, folder.path(), jvm);
        run = launched;
        launched.awaitReady();
    }

    @Override
    public Installed deploy(DeploymentRequest request) {
        requireAwake();
        Installed installed = requireNonNull(connection).deploy(request);
        return new Installed(installed.deployed(), () -> {
            setPaused(false);
            installed.removal().run();
        });
    }

    private void requireAwake() {
        if (Optional.ofNullable(run).filter(ServerRun::isPaused).isPresent()) {
            throw new IllegalStateException("The container '" + name + "' is paused. Resume it first");
        }
    }

    @Override
    public <T> Optional<T> handle(Class<T> type) {
        return Optional.ofNullable(connection).flatMap(current -> current.handle(type));
    }

    @Override
    public Map<String, String> attachSettings() {
        return Optional.ofNullable(run).map(ServerRun::attachSettings).orElse(Map.of());
    }

    @Override
    public void setPaused(boolean paused) {
        Optional.ofNullable(run)
                .ifPresentOrElse(current -> current.setPaused(paused), () -> ServerDriver.super.setPaused(paused));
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
        Optional.ofNullable(run).ifPresent(ServerRun::settle);
        clearUp();
    }

    private synchronized void clearUp() {
        try {
            Optional.ofNullable(run).ifPresent(ServerRun::kill);
            Optional.ofNullable(connection).ifPresent(ServerConnection::close);
        } finally {
            run = null;
            connection = null;
            ports.release();
            Optional.ofNullable(work).ifPresent(WorkDirectory::close);
            work = null;
        }
    }
}
