package dev.berth.junit.internal.transport;

import dev.berth.junit.internal.archive.ArchiveFiles;
import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.junit.internal.archive.TestableArchive;
import dev.berth.spi.Deployed;
import org.jboss.shrinkwrap.api.Archive;

/** A way to run tests in a deployment: what the archive needs for it, and how to call it afterwards. */
public interface Protocol {
    default Archive<?> prepare(Archive<?> archive) {
        return archive;
    }

    TestableArchive pack(ArchiveFiles archive, TestClasses tests);

    Channel connect(TestableArchive archive, Deployed deployed, Class<?> testClass);
}
