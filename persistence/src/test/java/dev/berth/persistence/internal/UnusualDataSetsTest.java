package dev.berth.persistence.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.berth.persistence.internal.files.DataSetFiles;
import dev.berth.persistence.internal.files.DataSetText;
import dev.berth.persistence.internal.files.JsonCanonicalizer;
import dev.berth.persistence.internal.files.WrittenTable;
import dev.berth.persistence.internal.libraries.PrivateLibraries;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Where speed is the subject, the sizes are such that work which grows with their square takes minutes. */
@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UnusualDataSetsTest {
    private static final JsonCanonicalizer JSON =
            PrivateLibraries.create("dev.berth.persistence.internal.linked.YamlFormat", JsonCanonicalizer.class);

    private static String numbered(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(joining());
    }

    private static List<WrittenTable.Row> rowsOf(String path, String text) {
        return DataSetFiles.read(Scratch.file(path, text)).get(0).rows();
    }

    static Stream<Arguments> refusedFiles() {
        String tooMany = "stand for more than the limit of a million values";
        String deeper =
                numbered(100, at -> "  a%d: &a%1$d %s*a%d%s\n".formatted(at + 1, "[".repeat(90), at, "]".repeat(90)));
        String doubled = numbered(21, at -> "  a%d: &a%1$d [*a%d, *a%2$d]\n".formatted(at + 1, at));
        String rows = "<!DOCTYPE dataset [<!ENTITY e '" + "<t a=\"\" b=\"\" c=\"\"/>".repeat(1000) + "'>]>";
        String chain = numbered(10_000, at -> "<!ENTITY e" + at + " '&e" + (at + 1) + ";'>");
        return Stream.of(
                arguments("cut.yml", "t:\n- a: \"\\u", ":2: an escape in double quotes stands for no character"),
                arguments("cut.json", "{\"t\": \"\\x", ":1: an escape in double quotes stands for no character"),
                arguments("huge.yml", "t: \"\\UFFFFFFFF\"", ":1: an escape in double quotes stands for no character"),
                arguments("quote.csv", "sep=\"\na\n", ":1: sep= names the quote, which cannot separate values"),
                arguments("deep.yml", "t:\n- a0: &a0 x\n" + deeper, ":4: it is nested more than 100 deep"),
                arguments("wide.yml", "t:\n- &a {" + "a,".repeat(4000) + "}\n" + "- *a\n".repeat(5000), tooMany),
                arguments("doubled.yml", "t:\n- a0: &a0 x\n" + doubled, tooMany),
                arguments("short.csv", "a,".repeat(10_000) + "\n" + "1\n".repeat(10_000), tooMany),
                arguments("rows.xml", rows + "<dataset>" + "&e;".repeat(2500) + "</dataset>", tooMany),
                arguments(
                        "chain.xml",
                        "<!DOCTYPE dataset [" + chain + "]><dataset>&e0;</dataset>",
                        ":1: the DTD declares more entities than the limit of 1000"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refusedFiles")
    void aFileIsRefusedWithItsCause(String path, String text, String cause) {
        assertThatThrownBy(() -> rowsOf(path, text))
                .isInstanceOf(ExtensionConfigurationException.class)
                .hasMessageStartingWith(path + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void valuesThatAreWrittenOutHaveNoLimitButTheFilesSize() {
        assertThat(rowsOf("t.csv", "a,".repeat(100) + "\n" + ("1" + ",".repeat(100) + "\n").repeat(11_000)))
                .hasSize(11_000);
    }

    @Test
    void manyRowsCanShareOneJsonValue() {
        List<WrittenTable.Row> rows =
                rowsOf("t.yml", "t:\n- a: &a [" + "1,".repeat(1000) + "]\n" + "- a: *a\n".repeat(2000));

        assertThat(rows.get(2000).cells().get(0).text()).isEqualTo("[" + "1,".repeat(999) + "1]");
    }

    @Test
    void eachRowCanMergeTheOneBefore() {
        String text = "t:\n- &r0 {id: 0, name: Same}\n"
                + numbered(200, at -> "- &r%d {<<: *r%d, id: %1$d}\n".formatted(at + 1, at));

        assertThat(rowsOf("t.yml", text).get(200).cells())
                .extracting(WrittenTable.Cell::text)
                .containsExactly("200", "Same");
    }

    @Test
    void ofManyMergedMappingsTheFirstWins() {
        String text = "t:\n- {" + numbered(30_000, at -> "a" + at + ", ") + "<<: [{b: first}, "
                + "{b: later}, ".repeat(30_000) + "]}";

        assertThat(rowsOf("t.yml", text).get(0).cells())
                .hasSize(30_001)
                .last()
                .isEqualTo(new WrittenTable.Cell("b", "first", 2));
    }

    @ParameterizedTest
    @CsvSource({
        "100, 1e2, true", "1.50, 15E-1, true", "0.05, 5e-2, true", "-0.0, 0e7, true", "-120, -1.2e+2, true",
        "10, 1, false", "0.1, 0.01, false", "-1, 1, false", "101, 11, false", "1, \"1e0\", false"
    })
    void jsonNumbersAreComparedByValue(String one, String other, boolean areEqual) {
        assertThat(JSON.canonical(one).equals(JSON.canonical(other))).isEqualTo(areEqual);
    }

    @Test
    void aLargeJsonNumberIsComparedWithoutBeingWrittenOut() {
        assertThat(JSON.canonical("1" + "0".repeat(500_000)))
                .isEqualTo(JSON.canonical("1" + "0".repeat(499_999) + "e1"));
        assertThat(JSON.canonical("1e9999")).hasSizeLessThan(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {a: "", b: ""}   | a row of nothing but empty texts
        {a: "\\ud800"}   | half of a surrogate pair
        {"": 1}          | the name ''
        {" a": 1}        | the name ' a'
        {"a;\\nb": 1}    | the name 'a;
        {"sep=;": 1}     | the name 'sep=;'
        """)
    void aCsvExportThatWouldReadBackOtherwiseIsRefused(String row, String cause) {
        List<WrittenTable> tables = DataSetFiles.read(Scratch.file("t.yml", "t: [" + row + "]"));

        assertThatThrownBy(() -> DataSetText.of("t.csv", tables))
                .hasMessageStartingWith("t.csv: this format cannot hold " + cause);
    }
}
