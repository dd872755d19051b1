package dev.berth.core;

import dev.berth.core.internal.ContainerSource;
import dev.berth.core.internal.Stopwatch;
import dev.berth.core.internal.descriptor.ProtocolSettings;
import dev.berth.core.internal.descriptor.RunPlan.ContainerPlan;
import dev.berth.spi.Container;
import dev.berth.spi.ContainerException;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import dev.berth.spi.WebModule;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One container of the descriptor, which is safe to use from several threads. */
public final class BerthContainer {

    private static final Logger LOG = System.getLogger("dev.berth");

    private record Running(Container container, ServerInfo server) {}

    private final ContainerPlan plan;
    private final ContainerSource source;
    private final Stopwatch stopwatch;
    private Map<String, String> lastOverrides = Map.of();
    private @Nullable Container instance;
    private volatile @Nullable Running running;

    BerthContainer(ContainerPlan plan, ContainerSource source, Stopwatch stopwatch) {
        this.plan = plan;
        this.source = source;
        this.stopwatch = stopwatch;
    }

    boolean endsWithTheRun() {
        return !source.keeps(plan);
    }

    /** Returns the container's qualifier. */
    public String qualifier() {
        return plan.qualifier();
    }

    /** Returns whether the container has been started and not stopped since. */
    public boolean isStarted() {
        return running != null;
    }

    /**
     * Starts the container, unless it is running.
     *
     * @throws ContainerException if the server cannot start
     */
    public ServerInfo start() {
        return start(Map.of());
    }

    /**
     * Starts the container, unless it is running, with properties that beat the descriptor's until it stops.
     *
     * @throws ConfigurationException if a property is unknown or has a wrong value
     * @throws ContainerException if the server cannot start
     */
    public synchronized ServerInfo start(Map<String, String> overrides) {
        Running current = running;
        if (current != null) {
            return current.server();
        }
        // The same instance comes back on the same ports.
        if (instance == null || !overrides.equals(lastOverrides)) {
            instance = source.create(plan, overrides);
            lastOverrides = Map.copyOf(overrides);
        }
        long begun = System.nanoTime();
        ServerInfo server = stopwatch.time(Stopwatch.Phase.START, qualifier() + " to start", instance::start);
        running = new Running(instance, server);
        LOG.log(
                Level.INFO,
                () -> String.format(
                        Locale.ROOT,
                        "Berth: %s is ready after %.1f s: %s",
                        qualifier(),
                        (System.nanoTime() - begun) / 1e9,
                        server));
        return server;
    }

    /**
     * Deploys an archive file, or a folder that holds an unpacked one, under its own name.
     *
     * @throws DeploymentException if the server rejects it
     */
    public Deployed deploy(Path archive) {
        return deploy(DeploymentRequest.of(archive));
    }

    /**
     * Deploys an archive and returns its addresses as the client must use them.
     *
     * @throws DeploymentException if the server rejects it
     */
    public Deployed deploy(DeploymentRequest request) {
        Deployed bound = stopwatch.time(
                Stopwatch.Phase.DEPLOY,
                qualifier() + " to deploy " + request.name(),
                () -> requireRunning().deploy(request));
        Deployed reachable = Deployed.of(bound.webModules().stream()
                .map(module -> new WebModule(
                        module.name(),
                        ProtocolSettings.asSeenByClient(module.baseUri(), plan.protocol()),
                        module.servlets()))
                .toList());
        return bound.localAccess().map(reachable::withLocalAccess).orElse(reachable);
    }

    /** Removes the archive of the given name, such as {@code shop.war}, if it is deployed. */
    public void undeploy(String archiveName) {
        stopwatch.run(
                Stopwatch.Phase.UNDEPLOY,
                qualifier() + " to undeploy " + archiveName,
                () -> requireRunning().undeploy(archiveName));
    }

    /**
     * Finds out whether a started server still runs.
     *
     * @throws ContainerException if it has died or frozen; stop it before starting it again
     */
    public void checkAlive() {
        Running current = running;
        if (current != null) {
            current.container().checkAlive();
        }
    }

    /** Returns the running server's own handle of the given type, such as a management client, if it has one. */
    public <T> Optional<T> handle(Class<T> type) {
        return requireRunning().handle(type);
    }

    /** Removes all deployments and stops the container, unless it is stopped. */
    public synchronized void stop() {
        Running current = running;
        running = null;
        if (current != null) {
            stopwatch.run(Stopwatch.Phase.STOP, qualifier() + " to stop", current.container()::stop);
        }
    }

    /**
     * Ends the server's process at once, unless it is stopped.
     *
     * @throws UnsupportedOperationException if the adapter owns no process
     */
    public synchronized void kill() {
        Running current = running;
        if (current != null) {
            current.container().kill();
            running = null;
        }
    }

    /**
     * Freezes the server's process: its connections stay open, and nothing answers.
     *
     * @throws UnsupportedOperationException if the adapter owns no process, or the operating system cannot do it
     */
    public void pause() {
        requireRunning().pause();
    }

    /** Lets a paused server go on. */
    public void resume() {
        requireRunning().resume();
    }

    private Container requireRunning() {
        Running current = running;
        if (current == null) {
            throw new IllegalStateException("The container '" + qualifier() + "' is not started");
        }
        return current.container();
    }
}
