package dev.berth.persistence.internal.shared;

import dev.berth.persistence.internal.database.Database;
import dev.berth.persistence.internal.database.TableSeeder;
import dev.berth.persistence.internal.files.DataSetFiles;
import dev.berth.persistence.internal.files.TextFile;
import java.sql.Connection;
import java.sql.SQLException;

/** Inserts a data set outside any test, so that the benchmark times reading and seeding alone. */
public final class DataSetInserter {
    private DataSetInserter() {}

    public static void insert(Connection connection, String fileName, byte[] content) throws SQLException {
        new TableSeeder(new Database(connection), DataSetFiles.read(TextFile.of(fileName, content))).insert();
    }
}
