package dev.berth.junit.internal.engine;

import dev.berth.runtime.internal.shared.jupiter.JupiterInternals;
import dev.berth.spi.internal.shared.ModuleVersions;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.engine.TestDescriptor;

/** Refuses a class path that Berth cannot work on, before that shows as a linkage error or a server boots. */
final class ClassPathChecks {

    private static final String NEW_IN_5_10 =
            "org/junit/platform/engine/support/store/NamespacedHierarchicalStore.class";

    /** Probes JUnit once, when first asked. */
    private static final class Shortcomings {
        static final Optional<String> OF_JUNIT = JupiterInternals.shortcomings(Test.class.getClassLoader());
    }

    private ClassPathChecks() {}

    /** For the discovery of tests, which uses Berth's other modules. */
    static void requireOneRelease() {
        ClassLoader loader = ClassPathChecks.class.getClassLoader();
        // The console's launcher, in a server, has none of the client's modules.
        if (loader.getResource("dev/berth/core/Berth.class") != null) {
            ModuleVersions.mismatchIn(loader).ifPresent(problem -> {
                throw new ExtensionConfigurationException(problem);
            });
        }
    }

    static void requireSupportedJUnit() {
        if (TestDescriptor.class.getResource("/" + NEW_IN_5_10) == null) {
            throw new ExtensionConfigurationException(
                    "Berth needs JUnit 5.10 or later, and this is "
                            + Test.class.getPackage().getImplementationVersion()
                            + ". Import org.junit:junit-bom:5.13.4 first in <dependencyManagement>, and drop other versions of JUnit");
        }
        Shortcomings.OF_JUNIT.ifPresent(problem -> {
            throw new ExtensionConfigurationException(problem);
        });
    }
}
