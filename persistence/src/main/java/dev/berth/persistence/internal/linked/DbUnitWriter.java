package dev.berth.persistence.internal.linked;

import dev.berth.persistence.internal.database.Column;
import dev.berth.persistence.internal.database.Database;
import dev.berth.persistence.internal.database.Dialect;
import dev.berth.persistence.internal.database.JdbcValues;
import dev.berth.persistence.internal.database.Row;
import dev.berth.persistence.internal.database.RowWriter;
import dev.berth.persistence.internal.database.Table;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import org.dbunit.DatabaseUnitException;
import org.dbunit.database.AbstractDatabaseConnection;
import org.dbunit.database.DatabaseConfig;
import org.dbunit.database.IDatabaseConnection;
import org.dbunit.database.statement.IPreparedBatchStatement;
import org.dbunit.database.statement.PreparedStatementFactory;
import org.dbunit.dataset.DefaultDataSet;
import org.dbunit.dataset.DefaultTable;
import org.dbunit.dataset.DefaultTableMetaData;
import org.dbunit.dataset.IDataSet;
import org.dbunit.dataset.ITable;
import org.dbunit.dataset.datatype.AbstractDataType;
import org.dbunit.operation.DatabaseOperation;
import org.jspecify.annotations.Nullable;

/** Has DbUnit write rows, in batches of bound parameters, with the names and types that Berth has resolved. */
public final class DbUnitWriter implements RowWriter {
    private static final int BATCH_SIZE = 1000;

    @Override
    public void insert(Database database, List<Row> rows) throws SQLException {
        execute(DatabaseOperation.INSERT, database, rows);
    }

    @Override
    public void update(Database database, List<Row> rows) throws SQLException {
        execute(DatabaseOperation.UPDATE, database, rows);
    }

    private static void execute(DatabaseOperation operation, Database database, List<Row> rows) throws SQLException {
        Table table = rows.get(0).table();
        List<Column> columns = rows.stream()
                .flatMap(row -> row.values().keySet().stream())
                .distinct()
                .toList();
        DefaultTable content = new DefaultTable(new DefaultTableMetaData(
                table.sql(),
                columns.stream()
                        .map(column ->
                                new org.dbunit.dataset.Column(column.sql(), new Type(column, database.dialect())))
                        .toArray(org.dbunit.dataset.Column[]::new),
                table.primaryKey().stream().map(Column::sql).toArray(String[]::new)));
        try {
            for (Row row : rows) {
                content.addRow(columns.stream()
                        .map(column -> row.values().getOrDefault(column, ITable.NO_VALUE))
                        .toArray());
            }
            IDataSet dataSet = new DefaultDataSet(content);
            IDatabaseConnection connection = new Resolved(database.connection(), dataSet);
            connection.getConfig().setProperty(DatabaseConfig.FEATURE_BATCHED_STATEMENTS, true);
            connection.getConfig().setProperty(DatabaseConfig.FEATURE_ALLOW_EMPTY_FIELDS, true);
            connection.getConfig().setProperty(DatabaseConfig.PROPERTY_BATCH_SIZE, BATCH_SIZE);
            if (database.dialect().overridesIdentities() && columns.stream().anyMatch(Column::isIdentity)) {
                connection.getConfig().setProperty(DatabaseConfig.PROPERTY_STATEMENT_FACTORY, new Overriding());
            }
            operation.execute(connection, dataSet);
        } catch (DatabaseUnitException e) {
            throw e.getCause() instanceof SQLException refusal ? refusal : new SQLException(e);
        }
    }

    /** Spares DbUnit reading the schema a second time. */
    private static final class Resolved extends AbstractDatabaseConnection {
        private final Connection connection;
        private final IDataSet tables;

        Resolved(Connection connection, IDataSet tables) {
            this.connection = connection;
            this.tables = tables;
        }

        @Override
        public IDataSet createDataSet() {
            return tables;
        }

        @Override
        public Connection getConnection() {
            return connection;
        }

        @Override
        public @Nullable String getSchema() {
            return null;
        }

        @Override
        public void close() {
            // The connection belongs to the transaction.
        }
    }

    private static final class Overriding extends PreparedStatementFactory {
        @Override
        public IPreparedBatchStatement createPreparedBatchStatement(String sql, IDatabaseConnection connection)
                throws SQLException {
            return super.createPreparedBatchStatement(
                    sql.replace(") values (?", ") overriding system value values (?"), connection);
        }
    }

    /** DbUnit's own types move timestamps with the JVM's zone, and read some texts as the names of files. */
    private static final class Type extends AbstractDataType {
        private final Column column;
        private final Dialect dialect;

        Type(Column column, Dialect dialect) {
            super(
                    column.typeName(),
                    dialect == Dialect.POSTGRESQL ? Types.OTHER : column.jdbcType(),
                    Object.class,
                    false);
            this.column = column;
            this.dialect = dialect;
        }

        @Override
        public Object typeCast(Object value) {
            return value;
        }

        @Override
        public void setSqlValue(Object value, int index, PreparedStatement statement) throws SQLException {
            JdbcValues.bind(statement, index, value, column, dialect);
        }
    }
}
