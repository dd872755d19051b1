package dev.berth.adapter.wildfly.managed.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.support.lifecycle.ZipArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BootableJarTest {
    @TempDir
    Path folder;

    @Test
    void aJarThatIsNotThereYetIsExplained() {
        assertThatThrownBy(() -> BootableJar.unpack(folder.resolve("absent.jar"), folder))
                .hasMessageContainingAll("jarFile", "absent.jar", "Failsafe");
    }

    @Test
    void anotherKindOfJarIsRefused() throws IOException {
        Path war = Files.write(folder.resolve("shop.war"), ZipArchive.warOf("<web-app/>"));

        assertThatThrownBy(() -> BootableJar.unpack(war, folder)).hasMessageContaining("no bootable jar");
    }
}
