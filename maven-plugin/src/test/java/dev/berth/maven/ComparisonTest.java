package dev.berth.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.core.internal.shared.matrix.Matrix;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    @TempDir
    Path folder;

    private Map<String, Matrix.Cell> results(String cases, Charset charset) throws IOException {
        Map<String, Matrix.Cell> results = new TreeMap<>();
        TestReports.read(
                Files.writeString(
                        folder.resolve("TEST-a.xml"),
                        "<?xml version='1.0' encoding='" + charset + "'?><testsuite>" + cases + "</testsuite>",
                        charset),
                results);
        return results;
    }

    @Test
    void differencesComeFirstAndNamesStayText() throws IOException {
        String same =
                "<testcase classname='A' name='café'/><testcase classname='B' name='broken'><error type='E' message='both'/></testcase>";
        Map<String, Map<String, Matrix.Cell>> builds = new LinkedHashMap<>();
        builds.put(
                "one",
                results(
                        same
                                + "<testcase classname='Z' name='a|&lt;b>'/><testcase classname='Y' name='only'><skipped/></testcase>",
                        UTF_8));
        builds.put(
                "two",
                results(
                        same
                                + "<testcase classname='Z' name='a|&lt;b>'><failure type='F' message='&lt;script>'/></testcase>",
                        StandardCharsets.UTF_16));
        Matrix matrix = Comparison.of(builds);

        assertThat(Comparison.forTerminal(matrix))
                .containsExactly(
                        "one      two      Test",
                        "passed   FAILED   Z.a|<b>",
                        "skipped  not run  Y.only",
                        "FAILED   FAILED   B.broken",
                        "passed   passed   A.café");
        assertThat(matrix.toMarkdown()).contains("| Z.a\\|\\<b> | passed | FAILED |");
        assertThat(matrix.toHtml()).contains("F: &lt;script&gt;").doesNotContain("<script", "<b>");
    }
}
