package dev.berth.persistence.internal.database;

import java.sql.SQLException;
import java.util.List;

/** Writes rows, which are all of one table. */
public interface RowWriter {
    void insert(Database database, List<Row> rows) throws SQLException;

    /** The rows all have the same columns, among them the primary key. */
    void update(Database database, List<Row> rows) throws SQLException;
}
