package dev.berth.console.internal.run;

import dev.berth.runtime.internal.shared.ReflectiveCalls;
import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.HeuristicRollbackException;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.Status;
import jakarta.transaction.SystemException;
import jakarta.transaction.UserTransaction;
import java.util.Optional;

/** A test's own transactions within the one that is rolled back. A commit only flushes; a rollback undoes the whole test. */
final class InnerTransactions implements UserTransaction {
    private final UserTransaction real;
    private final Rollback outer;
    private final Object test;
    private Optional<Object> begunIn = Optional.empty();

    InnerTransactions(UserTransaction real, Rollback outer, Object test) {
        this.real = real;
        this.outer = outer;
        this.test = test;
    }

    @Override
    public void begin() throws NotSupportedException, SystemException {
        if (outer.current().isEmpty()) {
            real.begin();
        } else if (begunIn.equals(outer.current())) {
            throw new NotSupportedException("The test has begun a transaction already");
        }
        begunIn = outer.current();
    }

    @Override
    public void commit()
            throws RollbackException, HeuristicMixedException, HeuristicRollbackException, SystemException {
        if (outer.current().isEmpty()) {
            real.commit();
            return;
        }
        end();
        RollbackException refusal = new RollbackException("The transaction is marked for rollback");
        try {
            if (real.getStatus() == Status.STATUS_ACTIVE) {
                flushAndDetach();
                return;
            }
        } catch (RuntimeException e) {
            refusal.initCause(e);
        }
        outer.restart();
        throw refusal;
    }

    private void flushAndDetach() {
        Fields.values(test, field -> field.getType().getName().equals("jakarta.persistence.EntityManager")).stream()
                .filter(entities -> (Boolean) ReflectiveCalls.call(entities, "isJoinedToTransaction"))
                .forEach(entities -> {
                    ReflectiveCalls.call(entities, "flush");
                    ReflectiveCalls.call(entities, "clear");
                });
    }

    @Override
    public void rollback() throws SystemException {
        if (outer.current().isEmpty()) {
            real.rollback();
        } else {
            end();
            outer.restart();
        }
    }

    private void end() {
        if (!begunIn.equals(outer.current())) {
            throw new IllegalStateException("The test has begun no transaction");
        }
        begunIn = Optional.empty();
    }

    @Override
    public int getStatus() throws SystemException {
        return outer.current().isEmpty() || begunIn.equals(outer.current())
                ? real.getStatus()
                : Status.STATUS_NO_TRANSACTION;
    }

    @Override
    public void setRollbackOnly() throws SystemException {
        real.setRollbackOnly();
    }

    @Override
    public void setTransactionTimeout(int seconds) throws SystemException {
        real.setTransactionTimeout(seconds);
    }
}
