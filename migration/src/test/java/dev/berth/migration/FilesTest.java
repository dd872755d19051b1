package dev.berth.migration;

import static dev.berth.migration.SampleProject.DEPLOYMENT;
import static dev.berth.migration.SampleProject.DESCRIPTOR;
import static dev.berth.migration.SampleProject.RUNNER;
import static dev.berth.migration.SampleProject.WELD;
import static dev.berth.migration.SampleProject.jupiterClass;
import static dev.berth.migration.SampleProject.pom;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    private static final Map<String, String> FILES = Map.of(
            "pom.xml",
            "<!-- Zoë -->\n" + pom(RUNNER + WELD),
            DESCRIPTOR,
            "<arquillian>\n  <!-- Zoë -->\n  <container qualifier='weld' default='true'/>\n</arquillian>\n",
            "src/test/java/shop/ShopTest.java",
            jupiterClass(
                    "ShopTest",
                    "org.junit.jupiter.api.BeforeAll",
                    "/* Zoë */ ",
                    DEPLOYMENT + "\n    @BeforeAll\n    static void fill() {}"));

    private static SampleProject projectIn(Path folder) throws IOException {
        SampleProject project = new SampleProject(folder);
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            project.with(file.getKey(), file.getValue());
        }
        return project;
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, false",
        "UTF-8, false, true",
        "UTF-16LE, true, true",
        "UTF-16BE, false, false",
        "windows-1252, false, true"
    })
    void aFileKeepsItsEncodingAndLineEndings(
            Charset charset, boolean hasMark, boolean hasCrLf, @TempDir Path clean, @TempDir Path other)
            throws IOException {
        Function<String, byte[]> saved =
                text -> ((hasMark ? "\uFEFF" : "") + (hasCrLf ? text.replace("\n", "\r\n") : text)).getBytes(charset);
        SampleProject expected = projectIn(clean);
        SampleProject project = projectIn(other);
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.write(other.resolve(file.getKey()), saved.apply(file.getValue()));
        }

        assertThat(project.migrate()).isEqualTo(expected.run()).contains("Files changed: 3");
        for (String path : FILES.keySet()) {
            assertThat(other.resolve(path)).hasBinaryContent(saved.apply(expected.read(path)));
        }
    }

    @Test
    void aDryRunPrintsTheDiffAndWritesNothing(@TempDir Path folder) throws IOException {
        SampleProject project = projectIn(folder);

        assertThat(project.run("--dry-run"))
                .contains(
                        "--- a/pom.xml",
                        "\n-@ExtendWith(ArquillianExtension.class)\n+@BerthTest\n",
                        "Files that would change: 3");
        FILES.forEach((path, text) ->
                assertThat(folder.resolve(path)).usingCharset(UTF_8).hasContent(text));
    }

    @Test
    void aFileThatCannotBeParsedIsNamedAndKeepsItsRelativesBack(@TempDir Path folder) throws IOException {
        String broken = "package shop;\nclass BrokenTest extends Base { void x( }";
        String brokenPom = pom(WELD).replace("</project>", "");
        SampleProject project = projectIn(folder)
                .withClass("BrokenTest", broken)
                .withClass("Base", jupiterClass("Base", "", "", DEPLOYMENT))
                .with("other/pom.xml", brokenPom)
                .with("other/src/test/java/shop/OtherTest.java", jupiterClass("OtherTest", "", "", DEPLOYMENT));

        assertThat(project.migrate())
                .contains(
                        "Could not be parsed, and left as they are (2)",
                        "BrokenTest.java: line 2: ",
                        "other/pom.xml: line ",
                        "Base.java: is tied to BrokenTest.java",
                        "OtherTest.java: has no adapter");
        assertThat(project.readClass("BrokenTest")).isEqualTo(broken);
        assertThat(project.read("other/pom.xml")).isEqualTo(brokenPom);
        assertThat(project.readClass("ShopTest")).contains("@BerthTest");
    }
}
