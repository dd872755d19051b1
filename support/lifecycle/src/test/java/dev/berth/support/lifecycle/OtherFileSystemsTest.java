package dev.berth.support.lifecycle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.berth.spi.Content;
import dev.berth.spi.NoVerdictException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Unpacks into file systems that follow the rules of Windows and of macOS. */
class OtherFileSystemsTest {
    @TempDir
    Path folder;

    static Stream<Configuration> systems() {
        return Stream.of(Configuration.windows(), Configuration.osX());
    }

    @ParameterizedTest
    @MethodSource("systems")
    void eitherSeparatorMakesFolders(Configuration system) throws IOException {
        try (FileSystem files = Jimfs.newFileSystem(system)) {
            Path target = files.getPath("My Shop", "Zoë");

            Folders.unpack(zipOf("WEB-INF\\web.xml", "/WEB-INF/classes/café.txt"), target);

            assertThat(Files.readString(target.resolve("WEB-INF").resolve("web.xml")))
                    .isEqualTo("WEB-INF\\web.xml");
            assertThat(Files.readString(target.resolve("WEB-INF/classes/café.txt")))
                    .endsWith("café.txt");
        }
    }

    @ParameterizedTest
    @MethodSource("systems")
    void namesThatDifferOnlyInCaseAreRefusedRatherThanMerged(Configuration system) throws IOException {
        try (FileSystem files = Jimfs.newFileSystem(system)) {
            assertThatThrownBy(() -> Folders.unpack(zipOf("a/Order.class", "a/order.class"), files.getPath("shop")))
                    .isInstanceOf(NoVerdictException.class)
                    .hasMessageContainingAll("a/Order.class", "a/order.class");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "C:/outside.txt, leads out of the archive",
        "..\\outside.txt, leads out of the archive",
        "what?.txt, it cannot be unpacked"
    })
    void windowsRefusesANameThatLeadsOutOrCannotBe(String entry, String message) throws IOException {
        try (FileSystem files = Jimfs.newFileSystem(Configuration.windows())) {
            assertThatThrownBy(() -> Folders.unpack(zipOf(entry), files.getPath("C:\\shop")))
                    .hasMessageContaining(message);
            assertThat(Files.exists(files.getPath("C:\\outside.txt"))).isFalse();
        }
    }

    private Content zipOf(String... entries) throws IOException {
        Path file = folder.resolve("archive.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String entry : entries) {
                zip.putNextEntry(new ZipEntry(entry));
                zip.write(entry.getBytes(UTF_8));
            }
        }
        return new Content.ZipFile(file);
    }
}
