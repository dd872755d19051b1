package dev.berth.persistence.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** Notices when a database commits by itself, as some do before DDL, by the loss of a savepoint. */
public final class CommitWatch {
    private CommitWatch() {}

    /** Returns whether it watches. */
    public static boolean begin(Connection connection) throws SQLException {
        return connection.getMetaData().dataDefinitionCausesTransactionCommit()
                && succeeds("savepoint berth_begun", connection);
    }

    /** Rolls back to the beginning. */
    public static void requireNoCommit(Connection connection) {
        if (!succeeds("rollback to savepoint berth_begun", connection)) {
            throw new IllegalStateException(
                    "The database has committed within @Rollback, as this one does before DDL. The emptying of the named tables, the seeding and the test's changes so far are kept. Move the DDL to @CreateSchema");
        }
    }

    /** A container's connection refuses JDBC's own methods for savepoints. */
    private static boolean succeeds(String sql, Connection connection) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
            return true;
        } catch (SQLException refused) {
            return false;
        }
    }
}
