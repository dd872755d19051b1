package dev.berth.console.internal.run;

import static java.util.Objects.requireNonNull;

import dev.berth.runtime.internal.shared.Jta;
import dev.berth.runtime.internal.shared.ReflectiveCalls;
import jakarta.transaction.RollbackException;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.SystemException;
import jakarta.transaction.Transaction;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.lang.reflect.Field;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.ReflectionSupport;

/** The container transaction around each test. This class is loaded only where there is JTA. */
final class Rollback {
    private final Jta jta;

    private final Optional<TransactionManager> manager = Stream.of("java:jboss/", "java:appserver/", "java:comp/")
            .flatMap(context -> ReflectiveCalls.lookUp(context + "TransactionManager").stream())
            .findFirst()
            .map(TransactionManager.class::cast);
    private final Optional<TransactionSynchronizationRegistry> registry = manager.flatMap(
                    Rollback::innerRegistryOfWildFly)
            .or(() -> ReflectiveCalls.lookUp("java:comp/TransactionSynchronizationRegistry"))
            .map(TransactionSynchronizationRegistry.class::cast);
    private volatile @Nullable Open open;

    private record Open(
            Thread thread, Optional<Object> key, @Nullable Transaction transaction) {}

    Rollback(Jta jta) {
        this.jta = jta;
    }

    /** WildFly's usual registry puts the pools after the veto, and they then roll back twice and log a fault. */
    private static Optional<Object> innerRegistryOfWildFly(TransactionManager manager) {
        return ReflectionSupport.tryToLoadClass(
                        "org.wildfly.transaction.client.ContextTransactionSynchronizationRegistry",
                        manager.getClass().getClassLoader())
                .andThenTry(type -> type.getMethod("getInstance").invoke(null))
                .toOptional();
    }

    void begin() {
        jta.begin();
        try {
            open = new Open(
                    Thread.currentThread(),
                    key(),
                    manager.isPresent() ? manager.get().getTransaction() : null);
        } catch (SystemException e) {
            jta.rollBack();
            throw new IllegalStateException("The container does not tell its transaction", e);
        }
    }

    /** Tells the current test's transaction from any other, and is empty between tests. */
    Optional<Object> current() {
        return Optional.ofNullable(open);
    }

    private Optional<Object> key() {
        return registry.map(TransactionSynchronizationRegistry::getTransactionKey);
    }

    /** Throws what a commit would have thrown, if the test has passed. */
    void end(boolean hasPassed) throws Exception {
        Open ended = requireNonNull(open);
        open = null;
        try {
            if (!jta.isOpen() || !key().equals(ended.key())) {
                throw new IllegalStateException(
                        "The test has ended the transaction that was to be rolled back, so its changes may have been kept");
            }
            if (hasPassed && jta.canCommit() && registry.isPresent()) {
                rehearseCommit(registry.get());
            }
        } finally {
            jta.rollBack();
        }
    }

    void restart() {
        jta.rollBack();
        begin();
    }

    /** JPA writes only when a commit begins, which is when it fails. The last to be asked then vetoes that commit. */
    private void rehearseCommit(TransactionSynchronizationRegistry synchronizations) throws Exception {
        AtomicBoolean isOwnVeto = new AtomicBoolean();
        synchronizations.registerInterposedSynchronization(new Synchronization() {
            @Override
            public void beforeCompletion() {
                isOwnVeto.set(!synchronizations.getRollbackOnly());
                synchronizations.setRollbackOnly();
            }

            @Override
            public void afterCompletion(int status) {}
        });
        try {
            jta.commit();
        } catch (Exception refusal) {
            if (isOwnVeto.get() && refusal instanceof RollbackException) {
                return;
            }
            throw refusal;
        }
        throw new IllegalStateException("The container has committed a transaction that was marked for rollback");
    }

    <T> T join(ActiveRun.Call<T> code) throws Throwable {
        Open shared = open;
        if (shared == null || shared.thread().equals(Thread.currentThread())) {
            return code.call();
        }
        TransactionManager transactions = manager.orElseThrow(() -> new IllegalStateException(
                "The test's time limit moves it to another thread, where this server cannot roll it back"));
        if (transactions.getStatus() != Status.STATUS_NO_TRANSACTION) {
            return code.call();
        }
        transactions.resume(shared.transaction());
        try {
            return code.call();
        } finally {
            transactions.suspend();
        }
    }

    /** Keeps a test that demarcates transactions itself from committing. */
    void guard(Object test) {
        for (Field field : Fields.of(test, each -> each.getType() == UserTransaction.class)) {
            Fields.values(test, field::equals)
                    .forEach(
                            real -> Fields.set(test, field, new InnerTransactions((UserTransaction) real, this, test)));
        }
    }
}
