package dev.berth.junit.spi;

import java.util.Optional;
import org.apiguardian.api.API;

/** Supplies the deployment of a class that declares none. */
@API(status = API.Status.STABLE, since = "0.1.0")
public interface AutomaticDeployment extends Configurable {
    /** Returns the deployment, or nothing to leave the class to the next provider and at last to the project's own archive. */
    Optional<PlannedDeployment> deploymentFor(Class<?> testClass);
}
