package dev.berth.support.lifecycle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.spi.Content;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FoldersTest {
    @TempDir
    Path folder;

    private Content zipOf(String entry) throws IOException {
        ZipArchive zip = new ZipArchive();
        zip.put(entry, "text".getBytes(UTF_8));
        return new Content.ZipFile(Files.write(folder.resolve("a.zip"), zip.toBytes()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"./x", "y/../x"})
    void unpacksIntoAFolderHoweverItIsSpelled(String spelling) throws IOException {
        Folders.unpack(zipOf("bin/run"), folder.resolve(spelling));
        assertThat(folder.resolve("x/bin/run")).hasContent("text");
    }

    @Test
    void anEntryCannotLeaveTheFolder() {
        assertThatThrownBy(() -> Folders.unpack(zipOf("../outside"), folder.resolve("./x")))
                .hasMessageContaining("leads out of the archive");
        assertThat(folder.resolve("outside")).doesNotExist();
    }
}
