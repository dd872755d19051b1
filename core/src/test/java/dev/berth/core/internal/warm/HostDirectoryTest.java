package dev.berth.core.internal.warm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class HostDirectoryTest {
    /** Maven works in the folder where it was called, and must find the hosts that a module's own JVM has begun. */
    @Test
    void aRelativeCacheStartsAtTheProject(@TempDir Path project) {
        String before = System.setProperty("berth.cache", "./x");
        try {
            assertThat(HostDirectory.rootOf(project)).hasParentRaw(project.resolve("x/warm"));
        } finally {
            if (before == null) {
                System.clearProperty("berth.cache");
            } else {
                System.setProperty("berth.cache", before);
            }
        }
    }
}
