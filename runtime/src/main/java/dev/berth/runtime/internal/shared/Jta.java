package dev.berth.runtime.internal.shared;

import java.util.Optional;

/** The container's transactions on the current thread. */
public final class Jta {
    private static final Integer ACTIVE = 0;
    private static final Integer NO_TRANSACTION = 6;

    private final Object transactions;

    private Jta(Object transactions) {
        this.transactions = transactions;
    }

    public static Optional<Jta> find() {
        return ReflectiveCalls.lookUp("java:comp/UserTransaction").map(Jta::new);
    }

    public void begin() {
        ReflectiveCalls.call(transactions, "begin");
    }

    /** Whether there is a transaction, even one that can only be rolled back. */
    public boolean isOpen() {
        return !NO_TRANSACTION.equals(ReflectiveCalls.call(transactions, "getStatus"));
    }

    public boolean canCommit() {
        return ACTIVE.equals(ReflectiveCalls.call(transactions, "getStatus"));
    }

    public void commit() {
        ReflectiveCalls.call(transactions, "commit");
    }

    public void rollBack() {
        if (isOpen()) {
            ReflectiveCalls.call(transactions, "rollback");
        }
    }

    /** Tells the current transaction from a later one. */
    public Optional<Object> key() {
        return ReflectiveCalls.lookUp("java:comp/TransactionSynchronizationRegistry")
                .map(registry -> ReflectiveCalls.call(registry, "getTransactionKey"));
    }
}
