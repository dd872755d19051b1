package dev.berth.spi.internal.shared;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildOutputTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            pom.xml,              ,                         ,          C:\\My Shop\\target
            build.gradle.kts,     ,                         ,          C:\\My Shop\\build
            Build.Gradle,         ,                         ,          C:\\My Shop\\build
            pom.xml build.gradle, ,                         ,          C:\\My Shop\\target
            pom.xml,              org.gradle.test.worker,     1,         C:\\My Shop\\build
            build.gradle,         berth.internal.buildFolder, D:\\out, D:\\out
            """)
    void isTheFolderOfTheToolThatRuns(String files, String property, String value, String expected) throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            Path project = Files.createDirectory(windows.getPath("C:\\My Shop"));
            for (String file : files.split(" ")) {
                Files.createFile(project.resolve(file));
            }
            Properties properties = new Properties();
            if (property != null) {
                properties.setProperty(property, value);
            }

            assertThat(BuildOutput.folderOf(project, properties)).hasToString(expected);
        }
    }
}
