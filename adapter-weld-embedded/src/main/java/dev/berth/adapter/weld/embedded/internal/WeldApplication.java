package dev.berth.adapter.weld.embedded.internal;

import static java.util.Objects.requireNonNullElse;

import dev.berth.spi.LocalAccess;
import dev.berth.support.cdi.DeploymentCdiProvider;
import dev.berth.support.cdi.WeldCdi;
import dev.berth.support.embedded.ContextLoader;
import jakarta.enterprise.inject.spi.Extension;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jboss.weld.bootstrap.WeldBootstrap;
import org.jboss.weld.bootstrap.api.Environments;
import org.jboss.weld.bootstrap.spi.Metadata;
import org.jspecify.annotations.Nullable;

/** The Weld container of one deployment. */
final class WeldApplication implements LocalAccess {

    private final String id = UUID.randomUUID().toString();
    private final List<ArchiveModule> modules;
    private final boolean conversations;
    private final WeldBootstrap bootstrap = new WeldBootstrap();
    /** The bean archive of the class that the current call is for. */
    private final ThreadLocal<@Nullable String> callersArchive = new ThreadLocal<>();

    private volatile @Nullable ArchiveDeployment started;

    WeldApplication(List<ArchiveModule> modules, boolean conversations) {
        this.modules = modules;
        this.conversations = conversations;
    }

    void start() {
        for (ArchiveModule module : modules) {
            String first = module.roots().get(0).id();
            WeldCdi.register(
                    module.loader(), id, archive -> archive.equals(requireNonNullElse(callersArchive.get(), first)));
        }
        started = ContextLoader.call(widestLoader(), this::boot);
    }

    private ArchiveDeployment boot() {
        List<Metadata<Extension>> extensions = Extensions.of(modules);
        BeanDiscovery discovery = new BeanDiscovery(
                bootstrap, bootstrap.startExtensions(extensions).getKnownBeanDefiningAnnotations());
        ArchiveDeployment deployment = new ArchiveDeployment(modules, discovery, extensions);
        // In this environment Weld fires the events of the application's start and end itself.
        bootstrap
                .startContainer(id, Environments.SERVLET, deployment)
                .startInitialization()
                .deployBeans()
                .validateBeans()
                .endInitialization();
        return deployment;
    }

    @Override
    public <T> T call(String className, Supplier<T> action) {
        ArchiveDeployment deployment = started;
        if (deployment == null) {
            throw new IllegalStateException("The archive is no longer deployed");
        }
        ArchiveModule module = modules.stream()
                .filter(each -> each.rootOf(className).isPresent())
                .findFirst()
                .orElse(modules.get(0));
        String archive = module.rootOf(className).orElse(module.roots().get(0)).id();
        callersArchive.set(archive);
        try {
            return ContextLoader.call(
                    module.loader(),
                    () -> new Scopes(bootstrap.getManager(deployment.archive(archive)), conversations).call(action));
        } finally {
            callersArchive.remove();
        }
    }

    void stop() {
        try {
            if (started != null) {
                started = null;
                ContextLoader.call(widestLoader(), () -> {
                    bootstrap.shutdown();
                    return id;
                });
            }
        } finally {
            WeldCdi.discard(id);
            modules.forEach(WeldApplication::release);
        }
    }

    private static void release(ArchiveModule module) {
        DeploymentCdiProvider.unregister(module.loader());
        try {
            module.loader().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An EAR's only web module sees all of its classes. */
    private ClassLoader widestLoader() {
        return modules.get(modules.size() == 2 ? 1 : 0).loader();
    }
}
