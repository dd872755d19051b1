package dev.berth.persistence.internal.container;

import dev.berth.runtime.internal.shared.ReflectiveCalls;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** The transaction of one connection, which is lent to the application where that is possible, and of some entity managers. */
final class LocalTransaction implements Transaction {
    static final String ENDED =
            "The test has ended the transaction that @Rollback began, so its changes may have been kept";

    private final Connection connection;
    private final Optional<NamedDataSource> owner;
    private final List<Object> joined;

    private LocalTransaction(Connection connection, Optional<NamedDataSource> owner, List<Object> managers) {
        this.connection = connection;
        this.owner = owner;
        this.joined = managers.stream()
                .map(manager -> ReflectiveCalls.call(manager, "getTransaction"))
                .distinct()
                .toList();
    }

    static Transaction on(NamedDataSource source, List<Object> managers) throws SQLException {
        LocalTransaction transaction = new LocalTransaction(source.connect(), Optional.of(source), managers);
        try {
            transaction.connection.setAutoCommit(false);
            if (source.slot().isPresent()) {
                source.slot().get().set(SavepointConnection.of(transaction.connection));
            }
            managers.forEach(LocalTransaction::begin);
            return transaction;
        } catch (SQLException | RuntimeException e) {
            transaction.close();
            throw e;
        }
    }

    /** Works on the first manager's own connection. */
    static Transaction of(List<Object> managers) {
        managers.forEach(LocalTransaction::begin);
        return new LocalTransaction(Jpa.connectionOf(managers.get(0)), Optional.empty(), managers);
    }

    private static void begin(Object manager) {
        Object transaction = ReflectiveCalls.call(manager, "getTransaction");
        if (!isActive(transaction)) {
            ReflectiveCalls.call(transaction, "begin");
        }
    }

    private static boolean isActive(Object transaction) {
        return (Boolean) ReflectiveCalls.call(transaction, "isActive");
    }

    @Override
    public Connection connection() {
        return connection;
    }

    @Override
    public boolean isConnected() {
        return true;
    }

    @Override
    public boolean canCommit() {
        return joined.stream().filter(LocalTransaction::isActive).noneMatch(transaction ->
                (Boolean) ReflectiveCalls.call(transaction, "getRollbackOnly"));
    }

    @Override
    public boolean isDoomed() {
        return !canCommit();
    }

    @Override
    public void requireOpen() {
        if (owner.flatMap(NamedDataSource::slot).isEmpty() && !joined.stream().allMatch(LocalTransaction::isActive)) {
            throw new IllegalStateException(ENDED);
        }
    }

    @Override
    public void commit() throws SQLException {
        end("commit");
        connection.commit();
    }

    private void end(String how) {
        joined.stream()
                .filter(LocalTransaction::isActive)
                .forEach(transaction -> ReflectiveCalls.call(transaction, how));
    }

    @Override
    public void close() throws SQLException {
        try {
            end("rollback");
        } finally {
            if (owner.isPresent()) {
                owner.get().slot().ifPresent(ThreadLocal::remove);
                try (connection) {
                    connection.rollback();
                    connection.setAutoCommit(true);
                }
            }
        }
    }
}
