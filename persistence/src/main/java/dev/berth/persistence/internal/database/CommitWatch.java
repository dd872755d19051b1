package dev.berth.persistence.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Notices by the loss of a savepoint that a transaction was committed past JDBC: by a procedure, by a statement, or by
 * a database that does so before DDL.
 */
public final class CommitWatch {
    private static final String COMMITTED =
            "The database has committed within @Rollback, as it does when a procedure or statement commits, and as some do before DDL, which belongs in @CreateSchema. ";

    private boolean isWatching;
    private @Nullable Backup emptied;

    public void begin(Connection connection) throws SQLException {
        // Derby allows no further savepoint beside one of SQL's, and the application's own transactions need them.
        boolean isPossible = connection.getMetaData().dataDefinitionCausesTransactionCommit()
                || Dialect.of(connection.getMetaData()) == Dialect.POSTGRESQL;
        isWatching = isPossible && succeeds("savepoint berth_begun", connection);
    }

    /** Remembers the rows that are about to be deleted, which a commit would lose for good. */
    public void beforeEmptying(TableEmptier emptying) throws SQLException {
        if (isWatching) {
            emptied = Backup.of(emptying.tables());
        }
    }

    /** Rolls back to the beginning, if that is still possible. */
    public boolean hasSeenCommit(Connection connection) {
        return isWatching && !succeeds("rollback to savepoint berth_begun", connection);
    }

    public boolean isWatching() {
        return isWatching;
    }

    /** Puts the rows of the emptied tables back, in a new transaction. */
    public void repair(Connection connection) throws SQLException {
        if (emptied != null) {
            emptied.restore(new Database(connection));
        }
    }

    public static IllegalStateException repaired() {
        return new IllegalStateException(COMMITTED
                + "The tables that Berth emptied have their rows again, and all other changes so far are kept");
    }

    public static IllegalStateException notRepaired(Exception why) {
        return new IllegalStateException(
                COMMITTED + "All changes so far are kept, and the tables that Berth emptied could not be filled again: "
                        + why.getMessage(),
                why);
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
