package dev.berth.support.weld;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.berth.spi.Deployed;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.LocalAccess;
import dev.berth.spi.Settings;
import dev.berth.support.cdi.DeploymentCdiProvider;
import dev.berth.support.cdi.WeldCdi;
import dev.berth.support.embedded.ContextLoader;
import dev.berth.support.embedded.Embedding;
import dev.berth.support.lifecycle.Causes;
import dev.berth.support.lifecycle.ServerDriver;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.Extension;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jboss.weld.bootstrap.WeldRuntime;
import org.jboss.weld.bootstrap.WeldStartup;
import org.jboss.weld.bootstrap.api.Environments;
import org.jboss.weld.bootstrap.api.helpers.RegistrySingletonProvider;
import org.jboss.weld.bootstrap.spi.Metadata;
import org.jspecify.annotations.Nullable;

/** The Weld container of one deployment. */
@API(status = API.Status.INTERNAL)
public final class WeldApplication implements LocalAccess {

    private static final int MOST_CAUSES = 20;

    private final String id;
    private final boolean isFlat;
    private final WeldServices services;
    private final List<ArchiveModule> modules;
    private final boolean conversations;

    /** The bean archive of the class that the current call is for. */
    private final ThreadLocal<@Nullable String> callersArchive = new ThreadLocal<>();

    private record Started(ArchiveDeployment deployment, WeldRuntime runtime) {}

    private volatile @Nullable Started started;

    private WeldApplication(List<ArchiveModule> modules, boolean conversations, boolean isFlat, WeldServices services) {
        // Code that is written for Weld on a flat class path asks for the one container by this id.
        String usualId = RegistrySingletonProvider.STATIC_INSTANCE;
        this.id = isFlat && !org.jboss.weld.Container.isSet(usualId)
                ? usualId
                : UUID.randomUUID().toString();
        this.isFlat = isFlat;
        this.services = services;
        this.modules = modules;
        this.conversations = conversations;
    }

    /**
     * Starts Weld on an archive's modules.
     *
     * @param settings say whether the archive is flat
     * @param conversations whether each request has a conversation
     * @throws DeploymentException if Weld rejects the archive
     */
    public static ServerDriver.Installed deploy(
            List<ArchiveModule> modules, Settings settings, boolean conversations, WeldServices services) {
        boolean isFlat = settings.get(Embedding.FLAT);
        WeldApplication application = new WeldApplication(
                isFlat ? List.of(ArchiveModule.flatten(modules)) : modules, conversations, isFlat, services);
        try {
            application.start();
        } catch (RuntimeException | LinkageError e) {
            application.stop();
            throw Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .limit(MOST_CAUSES)
                    .filter(DeploymentException.class::isInstance)
                    .map(DeploymentException.class::cast)
                    .findFirst()
                    .orElseGet(() -> new DeploymentException(Causes.describe(e), e));
        }
        if (isFlat) {
            InPlaceScopes visitor = new InPlaceScopes(application, conversations);
            return new ServerDriver.Installed(Deployed.of(List.of()).withLocalAccess(visitor), visitor::leave);
        }
        return new ServerDriver.Installed(Deployed.of(List.of()).withLocalAccess(application), application::stop);
    }

    /** Returns Weld's name and version. */
    public static String product() {
        return "Weld " + requireNonNullElse(WeldStartup.class.getPackage().getImplementationVersion(), "");
    }

    private void start() {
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
        List<Metadata<Extension>> extensions = Extensions.of(modules, isFlat, services.extensions());
        BeanDiscovery discovery = new BeanDiscovery(
                startup.startExtensions(extensions).getKnownBeanDefiningAnnotations(), services.hasStandInEjbs());
        ArchiveDeployment deployment = new ArchiveDeployment(modules, discovery, extensions, isFlat);
        services.addTo(deployment);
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
            requestEnded();
        }
    }

    void requestEnded() {
        services.requestEnded();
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
            services.stop();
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
