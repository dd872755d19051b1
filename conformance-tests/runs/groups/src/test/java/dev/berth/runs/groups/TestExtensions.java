package dev.berth.runs.groups;

import dev.berth.junit.spi.ArchiveProcessor;
import dev.berth.junit.spi.AutomaticDeployment;
import dev.berth.junit.spi.DeploymentScenario;
import dev.berth.junit.spi.PlannedDeployment;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** The extensions that the service files name. Each acts only on the classes that are meant for it. */
public final class TestExtensions {
    interface WantsAutomatic {}

    interface WantsNothingDeployed {}

    private TestExtensions() {}

    public static class Automatic implements AutomaticDeployment {
        @Override
        public Optional<PlannedDeployment> deploymentFor(Class<?> testClass) {
            return WantsAutomatic.class.isAssignableFrom(testClass)
                    ? Optional.of(PlannedDeployment.of(Descriptors.war("automatic")))
                    : Optional.empty();
        }
    }

    public static class NothingDeployed implements DeploymentScenario {
        @Override
        public Optional<List<PlannedDeployment>> deploymentsFor(Class<?> testClass) {
            return WantsNothingDeployed.class.isAssignableFrom(testClass) ? Optional.of(List.of()) : Optional.empty();
        }
    }

    public static class Labelling implements ArchiveProcessor {
        private String file;

        @Override
        public void configure(Map<String, String> properties) {
            file = properties.get("file");
        }

        @Override
        public void process(Archive<?> archive, Class<?> testClass) {
            if (file != null && archive instanceof WebArchive war) {
                war.addAsResource(EmptyAsset.INSTANCE, file);
            }
        }
    }
}
