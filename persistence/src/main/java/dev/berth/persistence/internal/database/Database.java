package dev.berth.persistence.internal.database;

import static java.util.Objects.requireNonNullElse;

import dev.berth.persistence.internal.files.FilePosition;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A connection, and its schema as far as it has been asked for. */
public final class Database {
    /** Reads one row of a result. */
    public interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private static final Pattern SYSTEM_SCHEMA = Pattern.compile("(?i)information_schema|pg_.*|sys|sysibm");

    private static final Pattern BOOKKEEPING =
            Pattern.compile("(?i)sequence|hibernate_sequences?|flyway_schema_history|databasechangelog(lock)?");

    private final Connection connection;
    private final DatabaseMetaData metaData;
    private final Dialect dialect;
    private final String quote;
    private final String schema;
    private final List<Table> tables;

    public Database(Connection connection) throws SQLException {
        this.connection = connection;
        this.metaData = connection.getMetaData();
        this.dialect = Dialect.of(metaData);
        this.quote = metaData.getIdentifierQuoteString().strip();
        this.schema = requireNonNullElse(connection.getSchema(), "");
        this.tables = all(
                        metaData.getTables(connection.getCatalog(), null, "%", new String[] {
                            "TABLE", "BASE TABLE", "PARTITIONED TABLE", "VIEW"
                        }),
                        row -> new Table(
                                this,
                                schemaIn(row, "TABLE_SCHEM"),
                                row.getString("TABLE_NAME"),
                                row.getString("TABLE_TYPE")))
                .stream()
                .filter(table -> !SYSTEM_SCHEMA.matcher(table.schema()).matches())
                .toList();
    }

    static String schemaIn(ResultSet row, String column) throws SQLException {
        return requireNonNullElse(row.getString(column), "");
    }

    public Connection connection() {
        return connection;
    }

    public Dialect dialect() {
        return dialect;
    }

    DatabaseMetaData metaData() {
        return metaData;
    }

    String schema() {
        return schema;
    }

    /** Those of the current schema, without views and the usual tables of id generators, Flyway and Liquibase. */
    public List<Table> ownTables() {
        return tables.stream()
                .filter(table -> table.schema().equals(schema)
                        && !table.isView()
                        && !BOOKKEEPING.matcher(table.name()).matches())
                .toList();
    }

    /** A table of another schema is found only by its qualified name, since emptying the wrong one loses rows. */
    public Optional<Table> find(String name) {
        return Names.find(name, tables, Table::toString)
                .or(() -> Names.find(name, tables, table -> table.schema() + "." + table.name()));
    }

    public Table table(String name, FilePosition place) {
        return find(name)
                .orElseThrow(() -> place.wrong("the database has no table '" + name + "'. "
                        + Names.advice(
                                name, tables.stream().map(Table::toString).toList())));
    }

    Table exactly(String tableSchema, String name) {
        return tables.stream()
                .filter(table ->
                        table.schema().equals(tableSchema) && table.name().equals(name))
                .findFirst()
                .orElseGet(() -> new Table(this, tableSchema, name, "TABLE"));
    }

    String quote(String name) {
        return quote + (quote.isEmpty() ? name : name.replace(quote, quote + quote)) + quote;
    }

    String quote(String qualifier, String name) {
        return qualifier.isEmpty() ? quote(name) : quote(qualifier) + "." + quote(name);
    }

    public void execute(String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(sql, parameters)) {
            statement.execute();
        }
    }

    <T> List<T> query(String sql, Reader<T> reader, Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(sql, parameters)) {
            return all(statement.executeQuery(), reader);
        }
    }

    /** The first column of a query's only row, where NULL counts as 0. */
    long number(String sql, Object... parameters) throws SQLException {
        return query(sql, row -> row.getLong(1), parameters).get(0);
    }

    private PreparedStatement prepare(String sql, Object... parameters) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int at = 0; at < parameters.length; at++) {
            statement.setObject(at + 1, parameters[at]);
        }
        return statement;
    }

    static <T> List<T> all(ResultSet result, Reader<T> reader) throws SQLException {
        try (result) {
            List<T> rows = new ArrayList<>();
            while (result.next()) {
                rows.add(reader.read(result));
            }
            return rows;
        }
    }
}
