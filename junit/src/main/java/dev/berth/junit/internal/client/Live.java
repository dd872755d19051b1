package dev.berth.junit.internal.client;

import dev.berth.core.BerthContainer;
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
record Live(
        DeploymentSpec spec, BerthContainer container, String archiveName, Deployed deployed, Optional<Tests> tests) {
    record Tests(TestClasses classes, TestableArchive archive, Protocol protocol) {}

    void undeploy() {
        if (container.isStarted()) {
            container.undeploy(archiveName);
        }
    }
}
