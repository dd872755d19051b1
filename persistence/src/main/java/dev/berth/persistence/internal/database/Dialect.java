package dev.berth.persistence.internal.database;

import java.sql.DatabaseMetaData;
import java.sql.SQLException;

/** The databases whose differences Berth knows. */
public enum Dialect {
    H2,
    POSTGRESQL,
    DERBY,
    OTHER;

    static Dialect of(DatabaseMetaData database) throws SQLException {
        return switch (database.getDatabaseProductName()) {
            case "H2" -> H2;
            case "PostgreSQL" -> POSTGRESQL;
            case "Apache Derby" -> DERBY;
            default -> OTHER;
        };
    }

    /** Whether an insert can say that it means its value for a column that is {@code GENERATED ALWAYS}. */
    public boolean overridesIdentities() {
        return this == H2 || this == POSTGRESQL;
    }
}
