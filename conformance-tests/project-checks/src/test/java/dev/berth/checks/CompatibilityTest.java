package dev.berth.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.core.internal.shared.matrix.Matrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class CompatibilityTest {
    private static final Path PAGE = Path.of("docs/compatibility.md");
    private static final Pattern TABLE = Pattern.compile("(?s)(?<=<!-- matrix -->\n).*?(?=<!-- end -->)");

    @Test
    void theDocumentedTableIsWhatTheRunsGave() throws IOException {
        Matrix matrix = Compatibility.matrix();
        Path folder = Files.createDirectories(Checkout.ROOT.resolve("target"));
        Files.writeString(folder.resolve("compatibility.md"), matrix.toMarkdown());
        Files.writeString(folder.resolve("compatibility.html"), matrix.toHtml());
        if (Boolean.getBoolean("updateDocs") && Checkout.isFullBuild()) {
            Files.writeString(
                    Checkout.ROOT.resolve(PAGE),
                    TABLE.matcher(Checkout.read(PAGE)).replaceFirst(Matcher.quoteReplacement(matrix.toMarkdown())));
        }
        List<List<String>> documented = columnsOf(TABLE.matcher(Checkout.read(PAGE))
                .results()
                .findFirst()
                .orElseThrow()
                .group());
        List<List<String>> actual = columnsOf(matrix.toMarkdown());

        assertThat(matrix.columns()).as("the runs of this build").isNotEmpty();
        assertThat(documented)
                .as("%s is stale. Build with -Pfull -DupdateDocs", PAGE)
                .containsAll(actual);
        if (Checkout.isFullBuild()) {
            assertThat(documented).as("%s has a column that no run gives", PAGE).hasSameSizeAs(actual);
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "build.full", matches = "true", disabledReason = "the TCK runs with -Pfull")
    void theCdiTckHasPassedAsManyTestsAsTheDocsSay() {
        Path results =
                Checkout.ROOT.resolve("conformance-tests/runs/cdi-tck/target/surefire-reports/TEST-TestSuite.xml");
        Matcher totals = Pattern.compile("<testsuite [^>]*>").matcher(Checkout.read(results));
        Matcher documented = Pattern.compile("(\\d),(\\d{3}) tests of the CDI")
                .matcher(Checkout.read(Path.of("docs/moving-from-arquillian.md")));

        assertThat(results).matches(Checkout::isOfThisBuild, "is of this build");
        assertThat(totals.find() && documented.find()).as("both have a count").isTrue();
        assertThat(totals.group())
                .contains(
                        "tests=\"" + documented.group(1) + documented.group(2) + "\"",
                        "failures=\"0\"",
                        "errors=\"0\"",
                        "skipped=\"0\"");
    }

    private static List<List<String>> columnsOf(String table) {
        List<String[]> rows = table.lines().map(line -> line.split("\\|")).toList();
        return IntStream.range(1, rows.get(0).length)
                .mapToObj(
                        column -> rows.stream().map(row -> row[column].strip()).toList())
                .toList();
    }
}
