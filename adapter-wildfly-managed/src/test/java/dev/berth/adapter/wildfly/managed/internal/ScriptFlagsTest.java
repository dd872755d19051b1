package dev.berth.adapter.wildfly.managed.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptFlagsTest {

    @TempDir
    Path home;

    @Test
    void anOlderReleaseHasItsFilterInTheScriptsConfiguration() throws IOException {
        Files.writeString(
                Files.createDirectories(home.resolve("bin")).resolve("standalone.conf"),
                "#JDK_SERIAL_FILTER=\"old\"\n  JDK_SERIAL_FILTER=\"maxdepth=128\"\n");

        assertThat(ScriptFlags.forSerialFilter(home, Map.of())).containsExactly("-Djdk.serialFilter=maxdepth=128");
        assertThat(ScriptFlags.forSerialFilter(home, Map.of(ScriptFlags.NO_FILTER_VARIABLE, "true")))
                .isEmpty();
    }

    @Test
    void aJdkWithoutASecurityManagerIsNamed() {
        assertThatThrownBy(() -> ScriptFlags.forSecurityManager(25)).hasMessageContainingAll("JDK 25", "javaHome");
    }
}
