package dev.berth.adapter.weld.embedded.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.berth.spi.LocalAccess;
import dev.berth.support.cdi.DeploymentCdiProvider;
import dev.berth.support.cdi.WeldCdi;
import dev.berth.support.embedded.ContextLoader;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.Extension;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jboss.weld.bootstrap.WeldRuntime;
import org.jboss.weld.bootstrap.WeldStartup;
import org.jboss.weld.bootstrap.api.Environments;
import org.jboss.weld.bootstrap.api.helpers.RegistrySingletonProvider;
import org.jboss.weld.bootstrap.spi.Metadata;
import org.jspecify.annotations.Nullable;

/** The Weld container of one deployment. */
final class WeldApplication implements LocalAccess {

    private final String id;
    private final boolean isFlat;
    private final boolean hasStandIns;
    private final List<ArchiveModule> modules;
    private final boolean conversations;

    /** The bean archive of the class that the current call is for. */
    private final ThreadLocal<@Nullable String> callersArchive = new ThreadLocal<>();

    private record Started(ArchiveDeployment deployment, WeldRuntime runtime) {}

    private volatile @Nullable Started started;

    WeldApplication(List<ArchiveModule> modules, boolean conversations, boolean isFlat, boolean hasStandIns) {
        // Code that is written for Weld on a flat class path asks for the one container by this id.
        String usualId = RegistrySingletonProvider.STATIC_INSTANCE;
        this.id = isFlat && !org.jboss.weld.Container.isSet(usualId)
                ? usualId
                : UUID.randomUUID().toString();
        this.isFlat = isFlat;
        this.hasStandIns = hasStandIns;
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

    /** WeldBootstrap, which wraps these steps, would compile the schemas of beans.xml for each deployment. */
    private Started boot() {
        WeldStartup startup = new WeldStartup();
        List<Metadata<Extension>> extensions = new ArrayList<>(Extensions.of(modules, isFlat));
        if (hasStandIns) {
            extensions.addAll(EnterpriseStandIns.extensions());
        }
        BeanDiscovery discovery =
                new BeanDiscovery(startup.startExtensions(extensions).getKnownBeanDefiningAnnotations(), hasStandIns);
        ArchiveDeployment deployment = new ArchiveDeployment(modules, discovery, extensions, isFlat);
        if (hasStandIns) {
            EnterpriseStandIns.addTo(deployment);
        }
        // In this environment Weld fires the events of the application's start and end itself.
        WeldRuntime runtime = startup.startContainer(id, Environments.SERVLET, deployment);
        startup.startInitialization();
        startup.deployBeans();
        startup.validateBeans();
        startup.endInitialization();
        return new Started(deployment, runtime);
    }

    @Override
    public <T> T call(String className, Supplier<T> action) {
        Started running = started;
        if (running == null) {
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
                    () -> new Scopes(
                                    running.runtime()
                                            .getManager(running.deployment().archive(archive)),
                                    conversations)
                            .call(action));
        } finally {
            callersArchive.remove();
        }
    }

    BeanManager mainManager() {
        Started running = requireNonNull(started);
        return running.runtime()
                .getManager(running.deployment()
                        .archive(modules.get(0).roots().get(0).id()));
    }

    void stop() {
        try {
            Started running = started;
            if (running != null) {
                started = null;
                ContextLoader.call(widestLoader(), () -> {
                    running.runtime().shutdown();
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
    ClassLoader widestLoader() {
        return modules.get(modules.size() == 2 ? 1 : 0).loader();
    }
}
