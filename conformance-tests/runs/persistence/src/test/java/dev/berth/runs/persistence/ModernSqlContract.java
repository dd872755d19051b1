package dev.berth.runs.persistence;

import static dev.berth.runs.persistence.Sql.cells;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.persistence.ShouldMatchDataSet;
import dev.berth.persistence.UsingDataSet;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

/** Adds the types that Derby lacks. */
abstract class ModernSqlContract extends SqlContract {
    @Test
    @UsingDataSet("modern.yml")
    @ShouldMatchDataSet("modern.yml")
    void takesUuidsJsonInstantsAndEnums(Connection connection) throws SQLException {
        assertThat(
                        cells(
                                connection,
                                "select document from modern where mood = 'cross' and instant = timestamp with time zone '2024-03-10 00:30:00+00'"))
                .singleElement()
                .asString()
                .containsIgnoringWhitespaces("\"tags\":[\"a\",\"b\"]");
    }
}
