package dev.berth.runs.persistence;

import java.sql.Connection;
import java.sql.SQLException;

/** What H2 calls. */
public final class Procedures {
    private Procedures() {}

    public static void settle(Connection connection) throws SQLException {
        connection.commit();
    }
}
