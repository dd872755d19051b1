package dev.berth.adapter.hibernate.embedded.internal;

import com.arjuna.ats.arjuna.common.CoreEnvironmentBean;
import com.arjuna.ats.arjuna.common.ObjectStoreEnvironmentBean;
import com.arjuna.ats.arjuna.common.arjPropertyManager;
import com.arjuna.ats.internal.arjuna.objectstore.VolatileStore;
import com.arjuna.ats.internal.arjuna.utils.UuidProcessId;
import com.arjuna.ats.jta.common.jtaPropertyManager;
import com.arjuna.common.internal.util.propertyservice.BeanPopulator;
import jakarta.transaction.RollbackException;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.SystemException;
import jakarta.transaction.TransactionManager;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import org.hibernate.engine.transaction.jta.platform.internal.AbstractJtaPlatform;
import org.jboss.tm.usertx.client.ServerVMClientUserTransaction;
import org.jboss.weld.transaction.spi.TransactionServices;

/** Narayana, of which a class loader has one, as Weld wants to see it. */
final class Transactions implements TransactionServices {
    /** As on WildFly. */
    private static final int TIMEOUT_SECONDS = 300;

    private static final Logger LOG = System.getLogger("dev.berth");

    /** Nothing is to be recovered after a test, so there is no log on disk and no port for a recovery manager. */
    static void configure() {
        arjPropertyManager.getCoordinatorEnvironmentBean().setTransactionStatusManagerEnable(false);
        arjPropertyManager.getCoordinatorEnvironmentBean().setDefaultTimeout(TIMEOUT_SECONDS);
        CoreEnvironmentBean core = arjPropertyManager.getCoreEnvironmentBean();
        core.setProcessImplementation(new UuidProcessId());
        BeanPopulator.getDefaultInstance(ObjectStoreEnvironmentBean.class)
                .setObjectStoreType(VolatileStore.class.getName());
        for (String store : List.of("communicationStore", "stateStore")) {
            BeanPopulator.getNamedInstance(ObjectStoreEnvironmentBean.class, store)
                    .setObjectStoreType(VolatileStore.class.getName());
        }
    }

    static TransactionManager manager() {
        return jtaPropertyManager.getJTAEnvironmentBean().getTransactionManager();
    }

    static TransactionSynchronizationRegistry registry() {
        return jtaPropertyManager.getJTAEnvironmentBean().getTransactionSynchronizationRegistry();
    }

    /** This one refuses to be used within {@code @Transactional}, as a server's does. */
    @Override
    public UserTransaction getUserTransaction() {
        return GuardedUserTransaction.INSTANCE;
    }

    private static final class GuardedUserTransaction {
        static final UserTransaction INSTANCE = new ServerVMClientUserTransaction(manager());
    }

    /** A server does this at the end of a request, or the next one on the thread would be in it. */
    static void rollBackWhatIsOpen() {
        try {
            if (manager().getStatus() != Status.STATUS_NO_TRANSACTION) {
                LOG.log(
                        Level.WARNING,
                        "Berth: a transaction was still open at the end of the request, and is rolled back");
                manager().rollback();
            }
        } catch (SystemException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void registerSynchronization(Synchronization observer) {
        try {
            manager().getTransaction().registerSynchronization(observer);
        } catch (RollbackException | SystemException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public boolean isTransactionActive() {
        return registry().getTransactionStatus() != Status.STATUS_NO_TRANSACTION;
    }

    @Override
    public void cleanup() {}

    /** The same, as Hibernate wants to see it. */
    static final class Platform extends AbstractJtaPlatform {
        private static final long serialVersionUID = 1L;

        @Override
        protected TransactionManager locateTransactionManager() {
            return manager();
        }

        @Override
        protected UserTransaction locateUserTransaction() {
            return jtaPropertyManager.getJTAEnvironmentBean().getUserTransaction();
        }

        /** A flush must come after the application's own synchronizations. */
        @Override
        public void registerSynchronization(Synchronization synchronization) {
            registry().registerInterposedSynchronization(synchronization);
        }
    }
}
