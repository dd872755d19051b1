package dev.berth.support.cdi;

import dev.berth.spi.ContainerException;
import org.apiguardian.api.API;

/** What can be told of the Weld on a class path without loading it. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class WeldInstallation {

    private WeldInstallation() {}

    /** Fails if Maven chose a CDI API that is too old for the Weld beside it. */
    public static void requireMatchingApi(ClassLoader loader) {
        boolean isWeld6 = loader.getResource("org/jboss/weld/invokable/InvokerImpl.class") != null;
        if (isWeld6 && loader.getResource("jakarta/enterprise/invoke/Invoker.class") == null) {
            throw new ContainerException("Weld 6 needs CDI 4.1, but the class path has an older API at "
                    + loader.getResource("jakarta/enterprise/inject/spi/CDI.class")
                    + ". Add the test dependency jakarta.enterprise:jakarta.enterprise.cdi-api:4.1.0, or use Weld 5.1");
        }
    }
}
