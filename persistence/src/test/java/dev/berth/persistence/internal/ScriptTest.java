package dev.berth.persistence.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.persistence.internal.files.Script;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptTest {
    private static List<String> statementsOf(String text) {
        return Script.of(Scratch.file("a.sql", text)).statements().stream()
                .map(Script.Sql::text)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select 'a;''b -- c'",
                "select \"a;b\"",
                "select $$a;'b$$",
                "select $x$ $$; $x$",
                "select E'a\\';b'",
                "select a$b$, $1"
            })
    void onlyASemicolonOutsideQuotesEndsAStatement(String statement) {
        assertThat(statementsOf(statement + ";\nselect 2")).containsExactly(statement, "select 2");
    }

    @Test
    void commentsAndTransactionMarksAreLeftOut() {
        assertThat(statementsOf("BEGIN; -- it's; one\nselect/* a; /* b; */ c' */1;;\ncommit;"))
                .containsExactly("select 1");
    }

    @Test
    void anOpenQuoteIsRefusedWithItsLine() {
        assertThatThrownBy(() -> statementsOf("select 1;\nselect 'a;\nselect 2;"))
                .hasMessage("a.sql:2: the quote or comment that begins here does not end");
    }

    @Test
    void aRefusedStatementIsToldWithItsLine() {
        assertThatThrownBy(() -> new Scratch("create table a (id int);\n\n-- b\ninsert into b\nvalues (1)"))
                .hasMessageStartingWith("schema.sql:4: Table \"B\" not found");
    }
}
