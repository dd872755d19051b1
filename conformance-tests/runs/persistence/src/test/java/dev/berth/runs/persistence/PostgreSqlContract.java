package dev.berth.runs.persistence;

import static dev.berth.runs.persistence.Sql.cells;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.persistence.CreateSchema;
import dev.berth.persistence.UsingDataSet;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

/** Adds what PostgreSQL alone has. */
@CreateSchema({"common.sql", "postgresql.sql"})
abstract class PostgreSqlContract extends ModernSqlContract {
    @Override
    String nextTicket() {
        return "select nextval('ticket_seq')";
    }

    @Test
    void hasRunADollarQuotedFunction(Connection connection) throws SQLException {
        assertThat(cells(connection, "select shout('hey')")).containsExactly("HEY;");
    }

    @Test
    @UsingDataSet("hens.yml")
    void seedsACycleWithoutANullableColumn(Connection connection) throws SQLException {
        assertThat(Sql.number(connection, "insert into egg (hen_id) values (1) returning id"))
                .isGreaterThan(1);
    }
}
