package dev.berth.persistence.internal.database;

import java.sql.SQLException;

/** Puts off the check of those foreign keys that allow it, for a cycle in which no column may be null. */
final class Constraints {
    private Constraints() {}

    static void defer(Database database) throws SQLException {
        set("deferred", database);
    }

    static void check(Database database) throws SQLException {
        set("immediate", database);
    }

    private static void set(String mode, Database database) throws SQLException {
        if (database.dialect() == Dialect.POSTGRESQL || database.dialect() == Dialect.DERBY) {
            database.execute("set constraints all " + mode);
        }
    }
}
