package dev.berth.support.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassSharingTest {
    private static final Path JAVA = Path.of(System.getProperty("java.home"));

    @TempDir
    Path folder;

    @AfterEach
    void forgetTheCache() {
        System.clearProperty("berth.cache");
    }

    @Test
    void anInstallationsSecondRunSavesTheArchiveThatLaterOnesUse() throws IOException {
        System.setProperty("berth.cache", folder.resolve("cache").toString());
        Path installation = Files.createDirectory(folder.resolve("server"));
        ClassSharing sharing = new ClassSharing(JAVA, installation, folder);

        assertThat(sharing.flags()).isEmpty();
        assertThat(sharing.flags()).contains("-XX:ArchiveClassesAtExit=" + folder.resolve("classes.jsa"));
        Files.writeString(folder.resolve("classes.jsa"), "");
        sharing.keep();

        assertThat(sharing.flags().get(0)).startsWith("-XX:SharedArchiveFile=" + folder.resolve("cache"));
        assertThat(new ClassSharing(JAVA, folder.resolve("other"), folder).flags())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-javaagent:jacoco.jar", "-XX:+UseZGC", "-Xshare:off", "-Xmx64g", "-XX:-UseCompressedOops"})
    void aFlagThatCouldKeepTheJvmFromStartingRulesItOut(String flag) {
        assertThat(ClassSharing.isPossible(JAVA, List.of(flag), List.of(flag))).isFalse();
    }
}
