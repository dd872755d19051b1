package dev.berth.junit.spi;

import java.util.List;
import java.util.Optional;

/** Replaces all deployments of a class, whatever it declares. */
public interface DeploymentScenario extends Configurable {
    /** Returns the deployments, in order, or nothing to leave the class as it is. With an empty list its tests run on the client. */
    Optional<List<PlannedDeployment>> deploymentsFor(Class<?> testClass);
}
