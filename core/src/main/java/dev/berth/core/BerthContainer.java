package dev.berth.core;

import dev.berth.core.internal.shared.SelectedContainer;
import dev.berth.spi.ContainerException;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** One container of the descriptor, which is safe to use from several threads. */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class BerthContainer {

    private final SelectedContainer container;

    BerthContainer(SelectedContainer container) {
        this.container = container;
    }

    /** Returns the container's qualifier. */
    public String qualifier() {
        return container.qualifier();
    }

    /** Returns whether the container has been started and not stopped since. */
    public boolean isStarted() {
        return container.isStarted();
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
    public ServerInfo start(Map<String, String> overrides) {
        return container.start(overrides);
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
        return container.deploy(request);
    }

    /** Removes the archive of the given name, such as {@code shop.war}, if it is deployed. */
    public void undeploy(String archiveName) {
        container.undeploy(archiveName);
    }

    /**
     * Finds out whether a started server still runs.
     *
     * @throws ContainerException if it has died or frozen; stop it before starting it again
     */
    public void checkAlive() {
        container.checkAlive();
    }

    /** Returns the running server's own handle of the given type, such as a management client, if it has one. */
    public <T> Optional<T> handle(Class<T> type) {
        return container.handle(type);
    }

    /** Removes all deployments and stops the container, unless it is stopped. */
    public void stop() {
        container.stop();
    }

    /**
     * Ends the server's process at once, unless it is stopped.
     *
     * @throws UnsupportedOperationException if the adapter owns no process
     */
    public void kill() {
        container.kill();
    }

    /**
     * Freezes the server's process: its connections stay open, and nothing answers.
     *
     * @throws UnsupportedOperationException if the adapter owns no process, or the operating system cannot do it
     */
    public void pause() {
        container.pause();
    }

    /** Lets a paused server go on. */
    public void resume() {
        container.resume();
    }
}
