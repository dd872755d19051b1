package dev.berth.junit.spi;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Replaces all deployments of a class, whatever it declares. */
@API(status = API.Status.STABLE, since = "0.1.0")
public interface DeploymentScenario extends Configurable {
    /** Returns the deployments, in order, or nothing to leave the class as it is. With an empty list its tests run on the client. */
    Optional<List<PlannedDeployment>> deploymentsFor(Class<?> testClass);
}
