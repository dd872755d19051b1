package dev.berth.persistence.internal.container;

import dev.berth.runtime.internal.shared.Jta;
import java.sql.Connection;
import java.sql.SQLException;

/** The transaction of a connection that JTA does not know, with the container's beside it for the test's beans. */
record PairedTransaction(Transaction local, Transaction container) implements Transaction {

    static Transaction of(Transaction local, Jta jta) throws SQLException {
        try {
            return new PairedTransaction(local, new ContainerTransaction(jta, local::connection));
        } catch (RuntimeException e) {
            local.close();
            throw e;
        }
    }

    @Override
    public Connection connection() throws SQLException {
        return local.connection();
    }

    @Override
    public boolean isConnected() {
        return true;
    }

    @Override
    public boolean canCommit() {
        return local.canCommit() && container.canCommit();
    }

    @Override
    public boolean isDoomed() {
        return local.isDoomed() || container.isDoomed();
    }

    @Override
    public void requireOpen() {
        local.requireOpen();
        container.requireOpen();
    }

    @Override
    public void commit() throws SQLException {
        container.commit();
        local.commit();
    }

    @Override
    public void close() throws SQLException {
        try (local) {
            container.close();
        }
    }
}
