package dev.berth.adapter.hibernate.embedded.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Query;
import jakarta.persistence.StoredProcedureQuery;
import jakarta.persistence.SynchronizationType;
import jakarta.persistence.TransactionRequiredException;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code @PersistenceContext} injects: it passes each call to the entity manager of the current transaction.
 * Outside a transaction, what is read is detached at once, as it is in a server.
 */
record TransactionScopedManager(
        Supplier<EntityManagerFactory> factory, SynchronizationType joining, Map<String, String> properties)
        implements InvocationHandler {
    private static final Set<String> WRITING =
            Set.of("persist", "merge", "remove", "refresh", "flush", "lock", "getLockMode", "joinTransaction");

    /** An observer of the outcome runs while the transaction is still on the thread. */
    private static final Set<Integer> OVER =
            Set.of(Status.STATUS_NO_TRANSACTION, Status.STATUS_COMMITTED, Status.STATUS_ROLLEDBACK);

    EntityManager asProxy() {
        return (EntityManager) Proxy.newProxyInstance(
                EntityManager.class.getClassLoader(), new Class<?>[] {EntityManager.class}, this);
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        return switch (method.getName()) {
            case "close", "getTransaction" ->
                throw new IllegalStateException(
                        method.getName() + "() is not allowed on an entity manager that the container manages");
            case "isOpen" -> true;
            case "getEntityManagerFactory" -> factory.get();
            case "equals" ->
                Proxy.isProxyClass(arguments[0].getClass()) && equals(Proxy.getInvocationHandler(arguments[0]));
            case "hashCode" -> hashCode();
            case "toString" -> "the entity manager of the current transaction";
            default ->
                OVER.contains(Transactions.registry().getTransactionStatus())
                        ? callAlone(method, arguments)
                        : call(ofTheTransaction(), method, arguments);
        };
    }

    private EntityManager ofTheTransaction() {
        TransactionSynchronizationRegistry transaction = Transactions.registry();
        if (transaction.getResource(factory.get()) instanceof EntityManager known) {
            return known;
        }
        EntityManager manager = factory.get().createEntityManager(joining, properties);
        transaction.putResource(factory.get(), manager);
        if (transaction.getTransactionStatus() == Status.STATUS_ACTIVE) {
            transaction.registerInterposedSynchronization(new Closing(manager));
        }
        return manager;
    }

    /** Such a manager holds no connection between calls, so it need not be closed. */
    private @Nullable Object callAlone(Method method, Object[] arguments) throws Throwable {
        if (WRITING.contains(method.getName())) {
            throw new TransactionRequiredException(method.getName() + "() needs a transaction, and there is none");
        }
        EntityManager manager = factory.get().createEntityManager(joining, properties);
        return detaching(manager, manager, method, arguments);
    }

    private static @Nullable Object detaching(EntityManager manager, Object target, Method method, Object[] arguments)
            throws Throwable {
        Object result = call(target, method, arguments);
        if (result instanceof Query && Query.class.isAssignableFrom(method.getReturnType())) {
            Class<?> type = result instanceof StoredProcedureQuery
                    ? StoredProcedureQuery.class
                    : result instanceof TypedQuery ? TypedQuery.class : Query.class;
            return Proxy.newProxyInstance(
                    type.getClassLoader(),
                    new Class<?>[] {type},
                    (query, next, its) -> detaching(manager, result, next, its));
        }
        if (result instanceof Stream<?> rows) {
            List<?> all = rows.toList();
            manager.clear();
            return all.stream();
        }
        manager.clear();
        return result;
    }

    private static @Nullable Object call(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw requireNonNull(e.getCause());
        }
    }

    private record Closing(EntityManager manager) implements Synchronization {
        @Override
        public void beforeCompletion() {
            // Hibernate has a synchronization of its own, which flushes.
        }

        @Override
        public void afterCompletion(int status) {
            manager.close();
        }
    }
}
