package dev.berth.persistence.internal.database;

import java.sql.Types;
import java.util.UUID;

/** How the values of a column are read. Whatever has no kind of its own is text, which the database converts. */
public enum ColumnKind {
    TEXT,
    NUMBER,
    FLOAT,
    DOUBLE,
    BOOLEAN,
    DATE,
    TIME,
    TIMESTAMP,
    INSTANT,
    BINARY,
    UUID,
    JSON;

    static ColumnKind of(int jdbcType, String typeName) {
        return switch (typeName) {
            case "uuid" -> UUID;
            case "json", "jsonb" -> JSON;
            case "timestamptz" -> INSTANT;
            case "timetz", "money", "bit" -> TEXT;
            default -> of(jdbcType);
        };
    }

    private static ColumnKind of(int jdbcType) {
        return switch (jdbcType) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT, Types.NUMERIC, Types.DECIMAL -> NUMBER;
            case Types.REAL -> FLOAT;
            case Types.FLOAT, Types.DOUBLE -> DOUBLE;
            case Types.BIT, Types.BOOLEAN -> BOOLEAN;
            case Types.DATE -> DATE;
            case Types.TIME -> TIME;
            case Types.TIMESTAMP -> TIMESTAMP;
            case Types.TIMESTAMP_WITH_TIMEZONE -> INSTANT;
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> BINARY;
            default -> TEXT;
        };
    }
}
