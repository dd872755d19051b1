package dev.berth.junit.spi;

import java.util.Optional;

/** Supplies the deployment of a class that declares none. */
public interface AutomaticDeployment extends Configurable {
    /** Returns the deployment, or nothing to leave the class to the next provider and at last to the project's own archive. */
    Optional<PlannedDeployment> deploymentFor(Class<?> testClass);
}
