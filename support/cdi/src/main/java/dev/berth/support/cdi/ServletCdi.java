package dev.berth.support.cdi;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Keeps the CDI container of one web application apart from the others, whether Weld is the server's or the archive's. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class ServletCdi {
    /** The context parameter by which Weld tells its containers apart. Each application needs a value of its own. */
    public static final String CONTAINER_ID = "WELD_CONTEXT_ID_KEY";

    private static final String WELD_LISTENER = "org.jboss.weld.environment.servlet.EnhancedListener";
    private static final boolean HAS_CDI_API =
            ServletCdi.class.getResource("/jakarta/enterprise/inject/spi/CDI.class") != null;

    private @Nullable ClassLoader deployment;
    private @Nullable String containerId;

    /** Does nothing yet. */
    public ServletCdi() {}

    /** Returns whether a class loader sees Weld's integration with servlet containers. */
    public static boolean isSeenBy(ClassLoader loader) {
        return loader.getResource(WELD_LISTENER.replace('.', '/') + ".class") != null;
    }

    /**
     * To be called once the application has its class loader, and before its initializers run.
     *
     * @param identity gives the application's {@link #CONTAINER_ID}, having set one if it had none
     * @param beansXmlFiles gives the files to check against their schema; it is empty if the server's Weld is the test
     *     JVM's too, which then checks them itself
     */
    public void attach(ClassLoader loader, Supplier<String> identity, Optional<Supplier<List<URL>>> beansXmlFiles) {
        if (!HAS_CDI_API) {
            return;
        }
        deployment = loader;
        if (!usesServersWeld(loader)) {
            DeploymentCdiProvider.registerOwnImplementation(loader);
            return;
        }
        beansXmlFiles.ifPresent(files -> BeansXmlCheck.run(files.get()));
        containerId = identity.get();
        WeldCdi.register(
                loader, containerId, archive -> archive.replace('\\', '/').contains("WEB-INF/classes"));
    }

    /** To be called when the application has stopped, or has failed to start. */
    public void detach() {
        if (deployment != null) {
            DeploymentCdiProvider.unregister(deployment);
        }
        if (containerId != null) {
            WeldCdi.discard(containerId);
        }
    }

    private static boolean usesServersWeld(ClassLoader loader) {
        try {
            return !loader.equals(Class.forName(WELD_LISTENER, false, loader).getClassLoader());
        } catch (ClassNotFoundException | LinkageError noWeld) {
            return false;
        }
    }
}
