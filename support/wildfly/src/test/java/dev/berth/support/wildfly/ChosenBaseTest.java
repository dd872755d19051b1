package dev.berth.support.wildfly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChosenBaseTest {
    @TempDir
    Path base;

    @Test
    void belongsToOneServerUntilThatHasEnded(@TempDir Path first, @TempDir Path second) throws IOException {
        assertThat(ChosenBase.claim(base, first)).isTrue();
        assertThat(ChosenBase.claim(base, second)).isFalse();

        Files.delete(first);

        assertThat(ChosenBase.claim(base, second)).isTrue();
    }

    @Test
    void isTakenOverFromADamagedNote(@TempDir Path lease) throws IOException {
        Files.write(base.resolve("berth.lock"), new byte[] {-1, 0, '\n', 0});

        assertThat(ChosenBase.claim(base, lease)).isTrue();
    }
}
