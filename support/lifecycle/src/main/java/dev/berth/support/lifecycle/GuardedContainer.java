package dev.berth.support.lifecycle;

import dev.berth.spi.Container;
import dev.berth.spi.ContainerException;
import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.NameInUseException;
import dev.berth.spi.NoVerdictException;
import dev.berth.spi.ServerInfo;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * Makes a {@link Container} of a {@link ServerDriver}. It refuses calls in the wrong state and archive names that are
 * in use, lets several threads deploy at once, and clears up after a failed start.
 */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class GuardedContainer implements Container {

    private static final Logger LOG = System.getLogger("dev.berth");
    /** A server reports these as the failure of whichever archive it was deploying. */
    private static final Pattern EXHAUSTION = Pattern.compile(
            "OutOfMemoryError|Java heap space|No space left on device|not enough space on the disk|Too many open files");

    private final String name;
    private final ServerDriver server;
    /** Deployments share this lock, and a change of state has it alone. */
    private final ReadWriteLock state = new ReentrantReadWriteLock();

    private final Set<String> namesInUse = ConcurrentHashMap.newKeySet();
    private final Map<String, ServerDriver.Installed> installed = new ConcurrentHashMap<>();
    private volatile boolean running;

    /** Guards a stopped server, which messages call by the given name. */
    public GuardedContainer(String name, ServerDriver server) {
        this.name = name;
        this.server = server;
    }

    @Override
    public ServerInfo start() {
        return holding(state.writeLock(), () -> {
            if (running) {
                throw new IllegalStateException("The container '" + name + "' is already running");
            }
            try {
                ServerInfo info = server.start();
                running = true;
                return info;
            } catch (RuntimeException | LinkageError e) {
                throw failedStart(e);
            }
        });
    }

    private ContainerException failedStart(Throwable thrown) {
        boolean explained = thrown instanceof ContainerException;
        ContainerException failure = new ContainerException(
                "The container '" + name + "' could not start: " + (explained ? thrown.getMessage() : thrown),
                explained ? thrown.getCause() : thrown);
        try {
            server.stop();
        } catch (RuntimeException | LinkageError also) {
            failure.addSuppressed(also);
        }
        return failure;
    }

    @Override
    public Deployed deploy(DeploymentRequest request) {
        return holding(state.readLock(), () -> {
            requireRunning();
            if (!namesInUse.add(request.name())) {
                throw new NameInUseException(request.name() + " is already deployed on '" + name
                        + "'. Undeploy it first, or give this archive another name");
            }
            try {
                ServerDriver.Installed result = server.deploy(request);
                installed.put(request.name(), result);
                return result.deployed();
            } catch (DeploymentException e) {
                namesInUse.remove(request.name());
                requireAlive("while deploying " + request.name());
                throw inContext("'" + name + "' could not deploy " + request.name() + ": " + e.getMessage(), e);
            } catch (RuntimeException | Error e) {
                namesInUse.remove(request.name());
                requireAlive("while deploying " + request.name());
                throw e;
            }
        });
    }

    private static RuntimeException inContext(String message, DeploymentException failure) {
        if (EXHAUSTION.matcher(String.valueOf(failure.getMessage())).find()) {
            return new ContainerException(message, failure.getCause());
        }
        if (failure instanceof NameInUseException) {
            return new NameInUseException(message);
        }
        return failure instanceof NoVerdictException
                ? new NoVerdictException(message, failure.getCause())
                : new DeploymentException(message, failure.getCause(), failure.reportedTypes());
    }

    @Override
    public void undeploy(String archiveName) {
        holding(state.readLock(), () -> {
            requireRunning();
            try {
                return remove(archiveName);
            } catch (RuntimeException e) {
                requireAlive("before " + archiveName + " was undeployed");
                throw e;
            }
        });
    }

    @Override
    public void checkAlive() {
        if (running) {
            requireAlive("since it was started");
        }
    }

    private void requireAlive(String when) {
        server.death().ifPresent(death -> {
            throw new ContainerException("The container '" + name + "' was lost " + when + ": " + death);
        });
    }

    @Override
    public <T> Optional<T> handle(Class<T> type) {
        return running ? server.handle(type) : Optional.empty();
    }

    @Override
    public void kill() {
        // No lock is awaited first: a deployment that hangs holds it until the server is gone.
        if (running) {
            server.kill();
            holding(state.writeLock(), () -> {
                running = false;
                forgetDeployments();
                return false;
            });
        }
    }

    @Override
    public Map<String, String> attachSettings() {
        return server.attachSettings();
    }

    @Override
    public void pause() {
        requireRunning();
        server.setPaused(true);
    }

    @Override
    public void resume() {
        if (running) {
            server.setPaused(false);
        }
    }

    private void forgetDeployments() {
        installed.clear();
        namesInUse.clear();
    }

    @Override
    public void stop() {
        resume();
        holding(state.writeLock(), () -> {
            if (running) {
                running = false;
                if (!installed.isEmpty() && server.death().isEmpty()) {
                    List.copyOf(installed.keySet()).forEach(this::removeQuietly);
                }
                forgetDeployments();
                server.stop();
            }
            return false;
        });
    }

    private boolean remove(String archiveName) {
        ServerDriver.Installed archive = installed.remove(archiveName);
        if (archive == null) {
            return false;
        }
        try {
            archive.removal().run();
            return true;
        } finally {
            namesInUse.remove(archiveName);
        }
    }

    private void removeQuietly(String archiveName) {
        try {
            remove(archiveName);
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, () -> "Could not undeploy " + archiveName + " while stopping '" + name + "'", e);
        }
    }

    private void requireRunning() {
        if (!running) {
            throw new IllegalStateException("The container '" + name + "' is not running");
        }
    }

    private static <T> T holding(Lock lock, Supplier<T> action) {
        lock.lock();
        try {
            return action.get();
        } finally {
            lock.unlock();
        }
    }
}
