package dev.berth.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.berth.persistence.internal.shared.DataSetInserter;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Reads and seeds data sets of two sizes into PostgreSQL, beside a loop that inserts the same rows one by one. */
final class SeedingBenchmark {
    private static final int ROWS = 100_000;

    private interface Work {
        void run() throws SQLException;
    }

    private final Connection connection;
    private final int runs;

    private SeedingBenchmark(Connection connection, int runs) {
        this.connection = connection;
        this.runs = runs;
    }

    static String measure(int runs) throws IOException, SQLException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start();
                Connection connection = postgres.getPostgresDatabase().getConnection()) {
            SeedingBenchmark benchmark = new SeedingBenchmark(connection, runs);
            connection.setAutoCommit(false);
            double large = benchmark.seeding(ROWS);
            double small = benchmark.seeding(ROWS / 10);
            double oneByOne = benchmark.median(ROWS, benchmark::insertOneByOne);
            return String.format(
                    Locale.ROOT,
                    "%nSeeding 100,000 rows: %.2f s, or %.1f times as long as 10,000. Inserting them one by one: %.2f s.%n",
                    large,
                    large / small,
                    oneByOne);
        }
    }

    /** Each row refers to the next, so that all have to be reordered. */
    private double seeding(int rows) throws SQLException {
        byte[] yaml = IntStream.rangeClosed(1, rows)
                .mapToObj(id -> "- {id: %d, name: Item %1$d, price: 9.95, sold: 2024-01-31, next: %d}\n"
                        .formatted(id, Math.min(id + 1, rows)))
                .collect(joining("", "item:\n", ""))
                .getBytes(UTF_8);
        return median(rows, () -> DataSetInserter.insert(connection, "items.yml", yaml));
    }

    private void insertOneByOne() throws SQLException {
        try (PreparedStatement insert =
                connection.prepareStatement("insert into item values (?, ?, 9.95, '2024-01-31', ?)")) {
            for (int id = ROWS; id > 0; id--) {
                insert.setInt(1, id);
                insert.setString(2, "Item " + id);
                insert.setInt(3, Math.min(id + 1, ROWS));
                insert.execute();
            }
        }
    }

    private double median(int rows, Work work) throws SQLException {
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            try (Statement statement = connection.createStatement()) {
                statement.execute(
                        "create table item (id int primary key, name text, price numeric(8, 2), sold date, next int references item)");
                long begun = System.nanoTime();
                work.run();
                seconds[run] = (System.nanoTime() - begun) / 1e9;
                if (statement.executeUpdate("update item set price = 0") != rows) {
                    throw new IllegalStateException("Not all of " + rows + " rows were inserted");
                }
            }
            connection.rollback();
        }
        Arrays.sort(seconds);
        return seconds[runs / 2];
    }
}
