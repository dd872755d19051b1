package dev.berth.persistence.internal.container;

import dev.berth.runtime.internal.Jta;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/** A transaction on this thread, which closing rolls back unless it has committed. */
public interface Transaction extends AutoCloseable {
    /** Begins one of the container's if the source takes part in those, else one of a connection and the given entity managers. */
    static Transaction begin(Source source, List<Object> localManagers) throws SQLException {
        Optional<Transaction> managed = ContainerTransaction.joinedBy(source);
        return managed.isPresent() ? managed.get() : LocalTransaction.on(source, localManagers);
    }

    /** Fails if the test has no way to write within it, since then nothing would be rolled back. */
    static Transaction toRollBack(Sources sources, Jpa jpa, boolean needsDatabase, boolean takesConnection)
            throws SQLException {
        Optional<Jta> jta = sources.jta();
        if (jta.isPresent() && !needsDatabase) {
            return new ContainerTransaction(jta.get(), () -> sources.chosen().connect());
        }
        Source source = sources.chosen();
        Optional<Transaction> managed = ContainerTransaction.joinedBy(source);
        if (managed.isPresent()) {
            return managed.get();
        }
        List<Object> managers = jpa.localManagers();
        if (source.slot().isEmpty() && !managers.isEmpty()) {
            return LocalTransaction.of(managers);
        }
        if (source.slot().isEmpty() && !takesConnection) {
            throw new ExtensionConfigurationException(
                    "@Rollback cannot share a transaction with the connections that the application gets from "
                            + source.name()
                            + ". Use a JTA data source, Tomcat's default pool or, on Weld, a producer of javax.sql.DataSource; or write through a Connection parameter or an EntityManager field of the test");
        }
        return LocalTransaction.on(source, managers);
    }

    Connection connection() throws SQLException;

    /** False once it is marked for rollback, or has ended. */
    boolean canCommit();

    /** Fails if the test has ended it. */
    void requireOpen();

    void commit() throws SQLException;

    @Override
    void close() throws SQLException;
}
