package dev.berth.support.embedded;

import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.ServerInfo;
import dev.berth.support.lifecycle.Causes;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.QuietLoggers;
import dev.berth.support.lifecycle.ServerDriver;
import dev.berth.support.lifecycle.WorkDirectory;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives an {@link EmbeddedServer} its class loader, its folders and the test libraries. */
final class IsolatedServer implements ServerDriver {

    private final Embedding embedding;
    private final ContainerRequest container;
    private final Optional<Path> home;
    private final AtomicInteger deployments = new AtomicInteger();
    private @Nullable EmbeddedServer server;
    private @Nullable WorkDirectory work;

    IsolatedServer(Embedding embedding, ContainerRequest container, Optional<Path> home) {
        this.embedding = embedding;
        this.container = container;
        this.home = home;
    }

    @Override
    public ServerInfo start() {
        // The JDK would otherwise keep every jar of every deployment open for good.
        URLConnection.setDefaultUseCaches("jar", false);
        QuietLoggers.quieten(embedding.loggers());
        WorkDirectory folder = home.map(WorkDirectory::createIn).orElseGet(WorkDirectory::create);
        work = folder;
        if (server == null) {
            server = load(ServerLoaders.forServer(embedding, container));
        }
        return inServer(embedded -> embedded.start(folder.path()));
    }

    @Override
    public Installed deploy(DeploymentRequest request) {
        if (requireNonNull(server).getClass().getClassLoader() instanceof ServerClassLoader loader) {
            request.testLibraries().forEach(loader::install);
        }
        Path folder = requireNonNull(work).path().resolve("deployment-" + deployments.incrementAndGet());
        try {
            Path unpacked = folder.resolve("archive");
            Folders.unpack(request.content(), unpacked);
            Installed installed = inServer(embedded -> embedded.deploy(request, unpacked));
            return new Installed(installed.deployed(), () -> {
                try {
                    runInServer(embedded -> installed.removal().run());
                } finally {
                    Folders.delete(folder);
                }
            });
        } catch (RuntimeException | Error e) {
            Folders.delete(folder);
            throw e;
        }
    }

    @Override
    public void stop() {
        try {
            if (server != null) {
                runInServer(EmbeddedServer::stop);
            }
        } finally {
            if (work != null) {
                work.close();
                work = null;
            }
        }
    }

    @Override
    public <T> Optional<T> handle(Class<T> type) {
        return inServer(embedded -> embedded.handle(type));
    }

    private EmbeddedServer load(ClassLoader loader) {
        try {
            return Class.forName(embedding.serverClass(), true, loader)
                    .asSubclass(EmbeddedServer.class)
                    .getConstructor(ContainerRequest.class)
                    .newInstance(container);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new ContainerException(
                    "the server's classes cannot be loaded from the test class path: " + Causes.describe(e), e);
        }
    }

    private void runInServer(Consumer<EmbeddedServer> action) {
        inServer(embedded -> {
            action.accept(embedded);
            return embedded;
        });
    }

    private <T> T inServer(Function<EmbeddedServer, T> action) {
        EmbeddedServer embedded = requireNonNull(server);
        return ContextLoader.call(embedded.getClass().getClassLoader(), () -> action.apply(embedded));
    }
}
