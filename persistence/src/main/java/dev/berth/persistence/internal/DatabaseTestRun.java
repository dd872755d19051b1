package dev.berth.persistence.internal;

import dev.berth.persistence.internal.container.Deployed;
import dev.berth.persistence.internal.container.Guarded;
import dev.berth.persistence.internal.container.Jpa;
import dev.berth.persistence.internal.container.Settings;
import dev.berth.persistence.internal.container.Sources;
import dev.berth.persistence.internal.container.Transaction;
import dev.berth.persistence.internal.database.CommitWatch;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.opentest4j.AssertionFailedError;

/** The transactions of one test: seeding, the test itself, the comparison and the clean-up. Under rollback they are one. */
final class DatabaseTestRun {
    private interface Work {
        void run(Connection connection) throws SQLException;
    }

    private final ExtensionContext context;
    private final Annotations annotations;
    private final Fixture fixture;
    private final Thread thread = Thread.currentThread();
    private final Jpa jpa;
    private final Sources sources;
    private @Nullable Transaction open;
    private boolean isSeeded;
    private boolean isWatched;

    DatabaseTestRun(ExtensionContext context) {
        this.context = context;
        this.annotations = Annotations.of(context);

        Deployed deployed = new Deployed(
                context,
                resource -> context.getStore(PersistenceExtension.NAMESPACE).put(new Object(), resource));
        this.jpa = new Jpa(deployed, context.getRequiredTestInstances().getAllInstances());
        this.fixture = new Fixture(annotations, context.getRequiredTestClass().getClassLoader(), jpa);
        this.sources = new Sources(deployed, Settings.of(context), annotations.source());
    }

    void begin() throws SQLException {
        jpa.wake();
        createSchemaOnce();
        if (annotations.rollsBack()) {
            Transaction transaction =
                    Transaction.toRollBack(sources, jpa, annotations.needsDatabase(), takesConnection());
            open = transaction;
            if (annotations.needsDatabase()) {
                fixture.seed(transaction.connection());
                isWatched = CommitWatch.begin(transaction.connection());
            }
        } else if (annotations.needsDatabase()) {
            commit(fixture::seed);
        }
        isSeeded = annotations.needsDatabase();
        jpa.forget();
        if (open == null && annotations.wantsTransaction()) {
            open = Transaction.begin(sources.chosen(), jpa.localManagers());
        }
    }

    private void createSchemaOnce() throws SQLException {
        if (annotations.schema().length > 0) {
            ExtensionContext owner = context;
            while (owner.getParent().flatMap(ExtensionContext::getTestClass).isPresent()) {
                owner = owner.getParent().orElseThrow();
            }
            ExtensionContext.Store done = owner.getStore(PersistenceExtension.NAMESPACE);
            List<Object> key = List.of(List.of(annotations.schema()), annotations.source());
            if (done.get(key) == null) {
                fixture.createSchema(sources.chosen());
                done.put(key, true);
            }
        }
    }

    private boolean takesConnection() {
        return List.of(context.getRequiredTestMethod().getParameterTypes()).contains(Connection.class);
    }

    void requireOwnThread() {
        if (open != null && !thread.equals(Thread.currentThread())) {
            throw new ExtensionConfigurationException(
                    "The test would run on another thread than its transaction. Use @Timeout with the thread mode SAME_THREAD");
        }
    }

    /** Outside a transaction, it commits each statement. */
    Connection connectionForTest() throws SQLException {
        if (open != null) {
            return Guarded.of(open.connection());
        }
        Connection connection = sources.chosen().connect();
        context.getStore(PersistenceExtension.NAMESPACE).put(new Object(), connection);
        return connection;
    }

    void check() throws SQLException {
        Transaction transaction = open;
        if (transaction == null) {
            if (isSeeded) {
                compareCommitted(false);
            }
            return;
        }
        boolean hasPassed = context.getExecutionException().isEmpty();
        if (annotations.rollsBack() && transaction.canCommit()) {
            if (hasPassed) {
                jpa.flush();
            }
            if (fixture.checks()) {
                fixture.exportAndCompare(transaction.connection(), context);
            }
        } else if (annotations.rollsBack()) {
            if (hasPassed && fixture.checks()) {
                throw new ExtensionConfigurationException(
                        "The test's transaction is marked for rollback, and its tables can no longer be read. Drop @Rollback to compare them with what a rollback leaves");
            }
        } else {
            open = null;
            boolean isDoomed = !transaction.canCommit();
            try (transaction) {
                if (hasPassed && !isDoomed) {
                    transaction.commit();
                }
            }
            compareCommitted(isDoomed);
        }
    }

    private void compareCommitted(boolean wasDoomed) throws SQLException {
        try {
            if (fixture.checks()) {
                commit(connection -> fixture.exportAndCompare(connection, context));
            }
        } catch (AssertionError mismatch) {
            throw wasDoomed
                    ? new AssertionFailedError(
                            mismatch.getMessage()
                                    + "\nThe test's transaction was marked for rollback, so all that it wrote is undone. With @UsingDataSet(transactional = false), each call of the application has its own")
                    : mismatch;
        }
    }

    void end() throws SQLException {
        boolean owesScript = isSeeded && fixture.hasScriptAfter();
        try {
            try (Transaction transaction = open) {
                open = null;
                if (transaction != null && annotations.rollsBack()) {
                    transaction.requireOpen();
                    if (owesScript
                            && transaction.canCommit()
                            && !fixture.scriptAfterCommits(transaction.connection())) {
                        owesScript = false;
                        fixture.runScriptAfter(transaction.connection());
                    }
                    if (isWatched && transaction.canCommit()) {
                        CommitWatch.requireNoCommit(transaction.connection());
                    }
                }
            }
            cleanUp(owesScript);
        } finally {
            jpa.forget();
        }
    }

    private void cleanUp(boolean owesScript) throws SQLException {
        try {
            if (owesScript) {
                commit(fixture::runScriptAfter);
            }
        } finally {
            if (isSeeded && !annotations.rollsBack()) {
                commit(fixture::cleanUp);
            }
        }
    }

    private void commit(Work work) throws SQLException {
        try (Transaction transaction = Transaction.begin(sources.chosen(), List.of())) {
            work.run(transaction.connection());
            transaction.commit();
        }
    }
}
