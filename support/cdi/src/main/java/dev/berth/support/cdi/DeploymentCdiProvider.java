package dev.berth.support.cdi;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.enterprise.inject.spi.CDIProvider;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** Answers {@link CDI#current()} by the context class loader; CDI's own choice is one provider for good. */
@API(status = API.Status.INTERNAL)
public final class DeploymentCdiProvider implements CDIProvider {

    private static final Map<ClassLoader, Supplier<CDI<Object>>> DEPLOYMENTS = new ConcurrentHashMap<>();

    private DeploymentCdiProvider() {}

    /** Makes a container the current one for a class loader and its children. */
    public static void register(ClassLoader deployment, Supplier<CDI<Object>> container) {
        DEPLOYMENTS.put(deployment, container);
        CDI.setCDIProvider(new DeploymentCdiProvider());
    }

    /** Leaves a deployment to the CDI implementation in its archive, if there is one. */
    public static void registerOwnImplementation(ClassLoader deployment) {
        register(deployment, () -> discover(deployment));
    }

    /** Forgets a deployment. */
    public static void unregister(ClassLoader deployment) {
        DEPLOYMENTS.remove(deployment);
    }

    @Override
    public CDI<Object> getCDI() {
        for (ClassLoader loader = Thread.currentThread().getContextClassLoader();
                loader != null;
                loader = loader.getParent()) {
            Supplier<CDI<Object>> container = DEPLOYMENTS.get(loader);
            if (container != null) {
                return container.get();
            }
        }
        // A thread of a shared pool belongs to no deployment.
        List<Supplier<CDI<Object>>> all = List.copyOf(DEPLOYMENTS.values());
        return all.size() == 1 ? all.get(0).get() : discover(CDI.class.getClassLoader());
    }

    private static CDI<Object> discover(ClassLoader loader) {
        return ServiceLoader.load(CDIProvider.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .max(Comparator.comparingInt(CDIProvider::getPriority))
                .map(CDIProvider::getCDI)
                .orElseThrow(() -> new IllegalStateException("No CDI container runs in this deployment"));
    }
}
