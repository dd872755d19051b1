package dev.berth.runs.persistence;

import dev.berth.persistence.CreateSchema;
import dev.berth.persistence.UsingDataSet;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

import static dev.berth.runs.persistence.Sql.cells;
import static org.assertj.core.api.Assertions.assertThat;
import java.sql.Connection;
/** Adds what PostgreSQL alone has. */
@CreateSchema({"common.sql", "postgresql.sql"})
abstract class PostgreSqlContract extends ModernSqlContract {
    @Override String nextTicket() { return "select nextval('ticket_seq')"; }

    @Test
    void hasRunADollarQuotedFunction(Connection connection) throws SQLException {
        assertThat(cells(connection, "select shout('hey')")).containsExactly("HEY;");
    }

    @Test @UsingDataSet("hens.yml")
    void seedsACycleWithoutANullableColumn(Connection connection) throws SQLException {
        assertThat(cells(connection, "insert into egg (hen_id) values (1) returning id")).containsExactly("2");
    }
}
