package dev.berth.persistence.internal.database;

import static java.util.Objects.requireNonNullElse;

import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Locale;

/**
 * A column of a table.
 *
 * @param sql its quoted name
 * @param scale its decimal places, or -1 if it takes any number of them
 * @param defaultValue the expression that fills it, or empty
 * @param isComputed whether the database derives it from other columns
 */
public record Column(
        String name,
        String sql,
        ColumnKind kind,
        int jdbcType,
        String typeName,
        int scale,
        boolean isNullable,
        String defaultValue,
        boolean isIdentity,
        boolean isComputed) {
    static Column of(ResultSet row, Database database) throws SQLException {
        String name = row.getString("COLUMN_NAME");
        int type = row.getInt("DATA_TYPE");
        String typeName = row.getString("TYPE_NAME").toLowerCase(Locale.ROOT);
        int size = row.getInt("COLUMN_SIZE");
        int digits = row.getInt("DECIMAL_DIGITS");
        boolean isExact = (type != Types.NUMERIC && type != Types.DECIMAL)
                || (!row.wasNull() && size > 0 && size <= 1000 && !typeName.equals("decfloat"));
        boolean isNullable = row.getInt("NULLABLE") != DatabaseMetaData.columnNoNulls;
        String defaultValue = requireNonNullElse(row.getString("COLUMN_DEF"), "");
        boolean isIdentity = "YES".equals(row.getString("IS_AUTOINCREMENT"));
        return new Column(
                name,
                database.quote(name),
                ColumnKind.of(type, typeName),
                type,
                typeName,
                isExact ? digits : -1,
                isNullable,
                defaultValue,
                isIdentity,
                !isIdentity && "YES".equals(row.getString("IS_GENERATEDCOLUMN")));
    }

    /** Each value of a large data set is looked up by its column. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Column column && name.equals(column.name);
    }
}
