package dev.berth.junit.internal.deployment;

import dev.berth.core.internal.shared.SelectedContainer;
import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.junit.internal.archive.TestableArchive;
import dev.berth.junit.internal.transport.Protocol;
import dev.berth.spi.Deployed;
import java.util.Optional;

/**
 * A deployment that is in its server.
 *
 * @param tests what it holds of tests, and how they are reached, unless it holds none
 */
public record InstalledArchive(
        DeploymentSpec spec,
        SelectedContainer container,
        String archiveName,
        Deployed deployed,
        Optional<Tests> tests) {
    /** What a testable archive carries, and the way to its runner. */
    public record Tests(TestClasses classes, TestableArchive archive, Protocol protocol) {}

    void undeploy() {
        if (container.isStarted()) {
            container.undeploy(archiveName);
        }
    }
}
