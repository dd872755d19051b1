package dev.berth.spi.internal.shared;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConstantFilesTest {
    @TempDir
    Path folder;

    @Test
    void writesAFileOnce() {
        Path file = folder.resolve("a/b.txt");
        ConstantFiles.write(file, folder, () -> "first".getBytes(UTF_8));
        ConstantFiles.write(file, folder, () -> "second".getBytes(UTF_8));

        assertThat(file).hasContent("first");
    }

    @Test
    void leavesNothingBehindWhenAnotherWriterIsQuicker() {
        Path file = folder.resolve("b.txt");
        ConstantFiles.write(file, folder, () -> {
            ConstantFiles.write(file, folder, () -> "quick".getBytes(UTF_8));
            return "slow".getBytes(UTF_8);
        });

        assertThat(file).hasContent("quick");
        assertThat(folder.toFile().list()).containsExactly("b.txt");
    }
}
