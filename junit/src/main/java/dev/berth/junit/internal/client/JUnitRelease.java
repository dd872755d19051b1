package dev.berth.junit.internal.client;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.engine.TestDescriptor;

/** Refuses a JUnit that is too old, before that shows as a linkage error. */
final class JUnitRelease {

    private static final String NEW_IN_5_10 =
            "org/junit/platform/engine/support/store/NamespacedHierarchicalStore.class";

    private JUnitRelease() {}

    static void requireSupported() {
        if (TestDescriptor.class.getResource("/" + NEW_IN_5_10) == null) {
            throw new ExtensionConfigurationException(
                    "Berth needs JUnit 5.10 or later, and this is "
                            + Test.class.getPackage().getImplementationVersion()
                            + ". Import org.junit:junit-bom:5.13.4 first in <dependencyManagement>, and drop other versions of JUnit");
        }
    }
}
