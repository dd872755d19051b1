package dev.berth.support.cdi;

import jakarta.enterprise.inject.spi.CDI;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jboss.weld.Container;
import org.jboss.weld.SimpleCDI;
import org.jboss.weld.bootstrap.spi.BeanDeploymentArchive;
import org.jboss.weld.manager.BeanManagerImpl;

/** One of several Weld containers in a server, known by its id. */
@API(status = API.Status.INTERNAL)
public final class WeldCdi extends SimpleCDI {

    private final Predicate<String> isMainArchive;

    private WeldCdi(Container container, Predicate<String> isMainArchive) {
        super(container);
        this.isMainArchive = isMainArchive;
    }

    /**
     * Makes a Weld container, which need not have started yet, the current one for a class loader.
     *
     * @param isMainArchive tells by its id the bean archive that serves callers which are in none
     */
    public static void register(ClassLoader deployment, String containerId, Predicate<String> isMainArchive) {
        AtomicReference<CDI<Object>> cached = new AtomicReference<>();
        DeploymentCdiProvider.register(deployment, () -> {
            if (!Container.isSet(containerId)) {
                throw new IllegalStateException("No CDI container runs in this deployment");
            }
            return cached.updateAndGet(
                    known -> known != null ? known : new WeldCdi(Container.instance(containerId), isMainArchive));
        });
    }

    /** Releases a container whose start failed, which Weld itself leaves registered with its threads. */
    public static void discard(String containerId) {
        if (Container.isSet(containerId)) {
            Container.instance(containerId).cleanup();
        }
    }

    @Override
    protected BeanManagerImpl unsatisfiedBeanManager(String callerClassName) {
        Map<BeanDeploymentArchive, BeanManagerImpl> managers = getContainer().beanDeploymentArchives();
        Comparator<BeanDeploymentArchive> mainFirst =
                Comparator.comparing(archive -> !isMainArchive.test(archive.getId()));
        return managers.keySet().stream()
                .min(mainFirst
                        .thenComparing(archive -> archive.getBeansXml() == null)
                        .thenComparing(BeanDeploymentArchive::getId))
                .map(managers::get)
                .orElseThrow();
    }

    @Override
    protected BeanManagerImpl ambiguousBeanManager(String callerClassName, Set<BeanManagerImpl> managers) {
        return unsatisfiedBeanManager(callerClassName);
    }
}
