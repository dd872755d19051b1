package dev.berth.persistence.internal.container;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** A transaction on this thread, which closing rolls back unless it has committed. */
public interface Transaction extends AutoCloseable {
    /** Begins one of the container's if the source takes part in those, else one of a connection and the given entity managers. */
    static Transaction begin(NamedDataSource source, List<Object> localManagers) throws SQLException {
        Optional<Transaction> managed = ContainerTransaction.joinedBy(source);
        return managed.isPresent() ? managed.get() : LocalTransaction.on(source, localManagers);
    }

    Connection connection() throws SQLException;

    /** False while it is not known to have a database. */
    boolean isConnected();

    /** False once it is marked for rollback, or has ended. */
    boolean canCommit();

    /** Whether it has not ended, and can only be rolled back. */
    boolean isDoomed();

    /** Fails if the test has ended it. */
    void requireOpen();

    void commit() throws SQLException;

    @Override
    void close() throws SQLException;
}
