package dev.berth.persistence.internal.database;

import dev.berth.persistence.internal.files.Script;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;

/** Runs the statements of a script. */
public final class Scripts {
    /** How PostgreSQL, H2, MySQL and Derby say that an object exists already. */
    private static final Set<String> EXISTS = Set.of(
            "42P06", "42P07", "42701", "42710", "42723", "42S01", "42S11", "42S21", "90035", "90041", "90045", "90078",
            "90119", "X0Y32", "X0Y68");

    private Scripts() {}

    public static void run(Script script, Connection connection) throws SQLException {
        run(script, connection, Set.of());
    }

    /** Each statement must commit by itself, since on some databases a failed one spoils its transaction. */
    public static void createSchema(Script script, Connection connection) throws SQLException {
        run(script, connection, EXISTS);
    }

    private static void run(Script script, Connection connection, Set<String> tolerated) throws SQLException {
        for (Script.Sql sql : script.statements()) {
            try (Statement statement = connection.createStatement()) {
                statement.execute(sql.text());
            } catch (SQLException e) {
                if (!tolerated.contains(String.valueOf(e.getSQLState()))) {
                    throw new SQLException(sql.place() + ": " + e.getMessage(), e.getSQLState(), e);
                }
            }
        }
    }
}
