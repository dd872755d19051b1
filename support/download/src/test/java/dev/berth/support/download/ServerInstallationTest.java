package dev.berth.support.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerInstallationTest {
    private static final Setting<Path> HOME = Setting.of("serverHome", SettingType.PATH, "A folder.");
    private static final Setting<String> VERSION = Setting.of("version", ServerInstallation.VERSION, "A release.");

    private final ServerInstallation installation =
            new ServerInstallation(HOME, List.of("java.home"), List.of(), VERSION, "release");

    private Path locate(Settings settings) {
        return installation.locate(ContainerRequest.of("one", settings), "test.berth:server", "1", false);
    }

    @Test
    void theDescriptorBeatsTheEnvironment(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("release"));
        assertThat(locate(Settings.defaults())).isEqualTo(Path.of(System.getProperty("java.home")));
        assertThat(locate(Settings.defaults().with(HOME, folder.toString()))).isEqualTo(folder);
    }

    @Test
    void aWrongHomeIsNamedWithItsSource(@TempDir Path folder) {
        assertThatThrownBy(() -> locate(Settings.defaults().with(HOME, folder.toString())))
                .hasMessageContainingAll("serverHome names " + folder, "has no release");
    }

    @Test
    void aVersionCannotLeadOutOfTheCache() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.defaults().with(VERSION, "../1"));
    }
}
