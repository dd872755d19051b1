package dev.berth.junit.internal.transport;

import dev.berth.junit.internal.archive.ArchiveFiles;
import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.junit.internal.archive.TestableArchive;
import dev.berth.spi.Adapter;
import dev.berth.spi.Capability;
import dev.berth.spi.Deployed;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/** A way to run tests in a deployment: what the archive needs for it, and how to call it afterwards. */
public interface Protocol {

    /** Chooses by what the container can do. */
    static Protocol forContainer(Adapter adapter) {
        if (adapter.capabilities().contains(Capability.LOCAL_ACCESS)) {
            return new LocalProtocol();
        }
        if (adapter.capabilities().contains(Capability.SERVLET)) {
            return new ServletProtocol();
        }
        throw new ExtensionConfigurationException(
                adapter.id() + " has no way to run tests inside a deployment. Use @Deployment(testable = false)");
    }

    TestableArchive pack(ArchiveFiles archive, TestClasses tests);

    Channel connect(TestableArchive archive, Deployed deployed, Class<?> testClass);
}
