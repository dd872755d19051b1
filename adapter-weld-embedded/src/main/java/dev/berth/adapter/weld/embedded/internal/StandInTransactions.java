package dev.berth.adapter.weld.embedded.internal;

import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.UserTransaction;
import org.jboss.weld.transaction.spi.TransactionServices;

/** Transactions that accept every call and do nothing, so observers of any phase are notified at once. */
final class StandInTransactions implements TransactionServices, UserTransaction {
    /** Adds the {@code UserTransaction} bean. */
    static class AsBean implements Extension {
        void add(@Observes AfterBeanDiscovery event) {
            event.addBean()
                    .types(UserTransaction.class, Object.class)
                    .id(StandInTransactions.class.getName())
                    .createWith(context -> new StandInTransactions());
        }
    }

    @Override
    public UserTransaction getUserTransaction() {
        return this;
    }

    @Override
    public boolean isTransactionActive() {
        return false;
    }

    @Override
    public int getStatus() {
        return Status.STATUS_NO_TRANSACTION;
    }

    @Override
    public void registerSynchronization(Synchronization observer) {}

    @Override
    public void begin() {}

    @Override
    public void commit() {}

    @Override
    public void rollback() {}

    @Override
    public void setRollbackOnly() {}

    @Override
    public void setTransactionTimeout(int seconds) {}

    @Override
    public void cleanup() {}
}
