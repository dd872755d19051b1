package dev.berth.persistence.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.persistence.internal.files.FilePosition;
import dev.berth.persistence.internal.files.Script;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

class GeneratedScriptsTest {
    /** A part of a statement as the file has it, and as the database must get it. */
    record Part(String written, String sent) {}

    /** A statement, and the comments, blanks and stray semicolons before it. */
    record Statement(String lead, List<Part> parts) {}

    @Property(seed = "20278", tries = 400)
    void statementsComeBackWithTheirLines(
            @ForAll("scripts") List<Statement> statements,
            @ForAll("lineEnds") String lineEnd,
            @ForAll boolean endsInSemicolon) {
        StringBuilder text = new StringBuilder();
        List<Script.Sql> expected = new ArrayList<>();
        for (Statement statement : statements) {
            text.append(text.isEmpty() ? "" : ";").append(statement.lead());
            long line = 1 + text.chars().filter(character -> character == '\n').count();
            text.append(statement.parts().stream().map(Part::written).collect(joining(" ", "select ", "")));
            String sent = statement.parts().stream().map(Part::sent).collect(joining(" ", "select ", ""));
            expected.add(new Script.Sql(sent.strip(), new FilePosition("a.sql", line)));
        }
        String saved = text.toString().replace("\n", lineEnd) + (endsInSemicolon ? ";" : "");

        assertThat(Script.of(Scratch.file("a.sql", saved)).statements()).isEqualTo(expected);
    }

    @Property(seed = "20279", tries = 500)
    void anyTextIsSplitIntoWholeStatementsOrRefusedWithItsLine(@ForAll("syntax") String text) {
        List<Script.Sql> statements;
        try {
            statements = Script.of(Scratch.file("a.sql", text)).statements();
        } catch (ExtensionConfigurationException refused) {
            assertThat(refused.getMessage())
                    .matches("a\\.sql:\\d+: the quote or comment that begins here does not end");
            return;
        }
        for (Script.Sql sql : statements) {
            assertThat(Script.of(Scratch.file("a.sql", sql.text())).statements())
                    .extracting(Script.Sql::text)
                    .containsExactly(sql.text());
        }
    }

    @Provide
    Arbitrary<List<Statement>> scripts() {
        Arbitrary<Part> kept = Arbitraries.oneOf(
                        Arbitraries.of("a", "a$b$", "$1", "1 - -1", "2 / 3 * 4", "(é, b)", "\n", "end"),
                        quoted("'"),
                        quoted("\""),
                        quoted("`"),
                        syntax().map(text -> "E'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"),
                        syntax().map(text -> "e'" + text.replace("\\", "\\\\").replace("'", "''") + "'"),
                        syntax().map(text -> "$$" + text.replace("$", "$ ") + "$$"),
                        syntax().map(text -> "$body$" + text + "$body$"))
                .map(text -> new Part(text, text));
        Arbitrary<Part> dropped = comments().map(text -> new Part(text, text.startsWith("--") ? " \n" : " "));
        Arbitrary<String> lead = Arbitraries.oneOf(comments(), Arbitraries.of(" ", "\n", ";"))
                .list()
                .ofMaxSize(3)
                .map(parts -> String.join("", parts));
        return Combinators.combine(
                        lead, Arbitraries.oneOf(kept, kept, dropped).list().ofMaxSize(5))
                .as(Statement::new)
                .list()
                .ofMaxSize(4)
                .withoutEdgeCases();
    }

    private Arbitrary<String> quoted(String quote) {
        return syntax().map(text -> quote + text.replace(quote, quote + quote) + quote);
    }

    private Arbitrary<String> comments() {
        Arbitrary<String> block = syntax().map(text -> "/* " + text.replace("*", "") + " */");
        return Arbitraries.oneOf(
                syntax().map(text -> "--" + text.replace("\n", "") + "\n"),
                block,
                block.map(inner -> "/* ; " + inner + " ' */"));
    }

    @Provide
    Arbitrary<String> syntax() {
        return Arbitraries.of(
                        ";", ";", "'", "\"", "`", "\\", "--", "/*", "*/", "$", "$$", "$x$", "E", "a", "é", " ", "\n")
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<String> lineEnds() {
        return Arbitraries.of("\n", "\r\n", "\r");
    }
}
