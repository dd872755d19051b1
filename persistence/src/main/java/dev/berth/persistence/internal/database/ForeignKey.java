package dev.berth.persistence.internal.database;

import static java.util.stream.Collectors.joining;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Columns of one table that refer to columns of another, or of the same. */
record ForeignKey(Table child, List<Column> columns, Table parent, List<Column> parentColumns) {
    private record Part(List<Object> key, ForeignKey columns) {}

    static List<ForeignKey> all(ResultSet keys, Database database) throws SQLException {
        Map<List<Object>, ForeignKey> byName = new LinkedHashMap<>();
        for (Part part : Database.all(keys, row -> partIn(row, database))) {
            byName.merge(part.key(), part.columns(), ForeignKey::join);
        }
        return List.copyOf(byName.values());
    }

    private static Part partIn(ResultSet row, Database database) throws SQLException {
        Table parent = database.exactly(Database.schemaIn(row, "PKTABLE_SCHEM"), row.getString("PKTABLE_NAME"));
        Table child = database.exactly(Database.schemaIn(row, "FKTABLE_SCHEM"), row.getString("FKTABLE_NAME"));
        return new Part(
                List.of(child.sql(), parent.sql(), String.valueOf(row.getString("FK_NAME"))),
                new ForeignKey(
                        child,
                        List.of(child.find(row.getString("FKCOLUMN_NAME")).orElseThrow()),
                        parent,
                        List.of(parent.find(row.getString("PKCOLUMN_NAME")).orElseThrow())));
    }

    private ForeignKey join(ForeignKey next) {
        return new ForeignKey(
                child,
                Stream.concat(columns.stream(), next.columns.stream()).toList(),
                parent,
                Stream.concat(parentColumns.stream(), next.parentColumns.stream())
                        .toList());
    }

    /** One null among its columns is enough for a row to refer to nothing. */
    List<Column> nullable() {
        return columns.stream().filter(Column::isNullable).toList();
    }

    String isSet() {
        return columns.stream().map(column -> column.sql() + " is not null").collect(joining(" and "));
    }
}
