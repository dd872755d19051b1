package dev.berth.persistence.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.berth.persistence.internal.files.DataSetFiles;
import dev.berth.persistence.internal.files.TextFile;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataSetFilesTest {
    private static final List<String> CLEAN = List.of("1|Zoë €|1234.50|2024-01-31", "2|007|NULL|NULL");
    private static final Map<String, String> FORMATS = Map.of(
            "item.yml",
                    "item:\n  - {id: 1, name: Zoë €, price: 1234.5, sold: 2024-01-31}\n\n  -\n  - id: 2\n    name: 007\n",
            "item.json",
                    "{\"item\": [\n\t{\"id\": 1, \"name\": \"Zoë €\", \"price\": 1234.5, \"sold\": \"2024-01-31\"},\n\t{},\n\t{\"id\": 2, \"name\": \"007\"}]}\n",
            "item.xml",
                    "<?xml version='1.0' encoding='UTF-8'?>\n<dataset>\n<item id='1' name='Zoë €' price='1234.5' sold='2024-01-31'/>\n<item/>\n<item id='2' name='007'/>\n</dataset>\n",
            "item.csv", "id,name,price,sold\n1,Zoë €,1234.5,2024-01-31\n\n,,,\n2,007,,\n",
            "ITEM.CSV", "sep=;\nID;Name;Price;Sold;\n1;\"Zoë €\";1.234,50;31.01.2024;\n;;;;\n2;007\n");

    @AutoClose
    final Scratch scratch =
            new Scratch("create table item (id int primary key, name varchar(40), price decimal(8, 2), sold date)");

    DataSetFilesTest() throws SQLException {}

    static Stream<Arguments> savedFiles() {
        return FORMATS.keySet().stream()
                .sorted()
                .flatMap(path -> Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")
                        .flatMap(charset -> Stream.of(
                                arguments(path, charset, "", "\n"),
                                arguments(path, charset, charset.startsWith("UTF") ? "\uFEFF" : "", "\r\n"))));
    }

    @ParameterizedTest(name = "{0} in {1}, {index}")
    @MethodSource("savedFiles")
    void aFileGivesTheSameRowsHoweverItWasSaved(String path, String charset, String mark, String lineEnd)
            throws Exception {
        scratch.seed(TextFile.of(path, (mark + FORMATS.get(path).replace("\n", lineEnd)).getBytes(charset)));

        assertThat(scratch.rows("select * from item order by id")).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a.yml    | item: [{id: 1}]\\nitme: []                       | a.yml:2: the database has no table 'itme'. The nearest is 'ITEM'
        a.yml    | item:\\n- id: 1\\n- id: 2\\n  prize: 3             | a.yml:4: ITEM has no column 'prize'. The nearest is 'PRICE'
        a.json   | {"item": [{"id": 1},\\n{"id": 2, "nme": 1}]}     | a.json:2: ITEM has no column 'nme'. The nearest is 'NAME'
        a.xml    | <dataset><item id='1'/>\\n<item di='2'/></dataset> | a.xml:2: ITEM has no column 'di'. The nearest is 'ID'
        item.csv | id,sold\\n1,\\n2,01/02/2024                       | item.csv:3: ITEM.SOLD (date) cannot take "01/02/2024": it is ambiguous. Write 2024-01-02 or 2024-02-01
        item.csv | id,sold\\n1,2023-02-29                           | item.csv:2: ITEM.SOLD (date) cannot take "2023-02-29"
        item.csv | id;price\\n1;1,234                               | item.csv:2: ITEM.PRICE (decimal) cannot take "1,234": it is ambiguous
        item.csv | id,price\\n1,0.125                               | item.csv:2: ITEM.PRICE (decimal) cannot take "0.125": it keeps 2 decimal places
        item.csv | id,name\\n1,"open\\n2,b                           | item.csv:2: a quote in this row does not end
        item.csv | id,name\\n1,a,b                                  | item.csv:2: the first row names no column for the value 'b'
        a.yml    | item:\\n- {id: 1, ID: 2}                         | a.yml:2: the row has the column ID twice
        a.yml    | item:\\n- {id: null}                             | a.yml:2: ITEM.ID cannot be null
        a.yml    | item:\\n- {id: 1}\\n- {id: 1.0}                   | a.yml:3: ITEM has the row {ID=1.0} already, in a.yml:2
        a.yml    | item: 3                                         | a.yml:1: a table is a list of rows
        a.yml    | item:\\n- {id: 1\\n- {id: 2}                      | a.yml:3:
        a.xml    | <dataset><table><row/></table></dataset>        | a.xml:1: <row> is within a row
        a.xml    | <!DOCTYPE d [<!ENTITY e SYSTEM 'pom.xml'>]><dataset>&e;</dataset> | a.xml:1: the entity 'e' is external, and is not read
        a.xls    | item                                            | a.xls: A data set's name ends in
        """)
    void aWrongFileIsRefusedWithItsLineBeforeAnythingIsWritten(String path, String text, String message)
            throws SQLException {
        assertThatThrownBy(() -> scratch.seed(path, text.replace("\\n", "\n"))).hasMessageStartingWith(message);
        assertThat(scratch.rows("select * from item")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31",
                "2024/1/31",
                "31.1.2024",
                "1/31/2024",
                "31/01/2024",
                "31 Jan 2024",
                "January 31, 2024",
                "2024-01-31 00:00:00"
            })
    void aDateWithOneMeaningIsRead(String date) throws SQLException {
        scratch.seed("a.yml", "item: [{id: 1, sold: '" + date + "'}]");

        assertThat(scratch.rows("select sold from item")).containsExactly("2024-01-31");
    }

    @Test
    void yamlRowsCanShareValues() throws SQLException {
        scratch.seed("a.yml", "item:\n- &first {id: 1, name: Same}\n- {<<: *first, id: 2}");

        assertThat(scratch.rows("select id, name from item order by id")).containsExactly("1|Same", "2|Same");
    }

    @Test
    void aliasesCannotGrowPastTheLimit() {
        String bomb = IntStream.range(1, 40)
                .mapToObj(at -> "a%d: &a%1$d [*a%d, *a%2$d]\n".formatted(at, at - 1))
                .collect(joining("", "a0: &a0 [x]\n", ""));

        assertThatThrownBy(() -> scratch.seed("a.yml", bomb)).hasMessageContaining("larger than the limit");
    }

    @Test
    void aFilePastTheLimitIsRefused(@TempDir Path root) throws IOException {
        Files.write(root.resolve("large.csv"), new byte[TextFile.MAX_BYTES + 1]);

        try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()})) {
            assertThatThrownBy(() -> DataSetFiles.read(new String[] {"large.csv"}, loader))
                    .hasMessageStartingWith("large.csv: it is larger than the limit of 32 MB");
        }
    }
}
