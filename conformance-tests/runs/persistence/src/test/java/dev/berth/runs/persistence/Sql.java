package dev.berth.runs.persistence;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes past Berth. */
final class Sql {
    private Sql() {}

    /** Returns the cells of all rows, one row after the other. */
    static List<String> cells(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                for (int at = 1; at <= rows.getMetaData().getColumnCount(); at++) {
                    values.add(rows.getString(at));
                }
            }
            return values;
        }
    }

    static long number(Connection connection, String query) throws SQLException {
        return Long.parseLong(cells(connection, query).get(0));
    }

    static void run(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
