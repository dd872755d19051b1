package dev.berth.persistence.internal.container;

import dev.berth.runtime.internal.shared.Jta;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A JTA transaction. One that is open already, as the console's is, is joined and left to its owner. */
final class ContainerTransaction implements Transaction {
    private final Jta jta;
    private final NamedDataSource.Connector source;
    private final boolean isOwn;
    private final Optional<Object> key;
    private @Nullable Connection connection;

    ContainerTransaction(Jta jta, NamedDataSource.Connector source) {
        this.jta = jta;
        this.source = source;
        this.isOwn = !jta.isOpen();
        if (isOwn) {
            jta.begin();
        }
        this.key = jta.key();
    }

    static Optional<Transaction> joinedBy(NamedDataSource source) throws SQLException {
        if (source.jta().isEmpty()) {
            return Optional.empty();
        }
        ContainerTransaction transaction = new ContainerTransaction(source.jta().get(), source.connector());
        boolean isJoined = false;
        try {
            isJoined = !transaction.connection().getAutoCommit();
        } finally {
            if (!isJoined) {
                transaction.close();
            }
        }
        return isJoined ? Optional.of(transaction) : Optional.empty();
    }

    @Override
    public Connection connection() throws SQLException {
        if (connection == null) {
            connection = source.connect();
        }
        return connection;
    }

    @Override
    public boolean isConnected() {
        return connection != null;
    }

    @Override
    public boolean canCommit() {
        return jta.canCommit();
    }

    @Override
    public boolean isDoomed() {
        return jta.isOpen() && !jta.canCommit();
    }

    @Override
    public void requireOpen() {
        if (!jta.isOpen() || !jta.key().equals(key)) {
            throw new IllegalStateException(LocalTransaction.ENDED);
        }
    }

    @Override
    public void commit() throws SQLException {
        release();
        if (isOwn) {
            jta.commit();
        }
    }

    @Override
    public void close() throws SQLException {
        try {
            release();
        } finally {
            if (isOwn) {
                jta.rollBack();
            }
        }
    }

    private void release() throws SQLException {
        Connection held = connection;
        connection = null;
        if (held != null) {
            held.close();
        }
    }
}
