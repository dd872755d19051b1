package dev.berth.persistence.internal.container;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import org.jspecify.annotations.Nullable;

/** A connection whose user cannot end its transaction: the user's own transactions become savepoints within it. */
public final class Guarded implements InvocationHandler {
    private final Connection connection;
    private @Nullable Savepoint start;
    private boolean autoCommit = true;

    private Guarded(Connection connection) {
        this.connection = connection;
    }

    public static Connection of(Connection connection) {
        return (Connection) Proxy.newProxyInstance(
                Guarded.class.getClassLoader(), new Class<?>[] {Connection.class}, new Guarded(connection));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        switch (method.getName() + "/" + method.getParameterCount()) {
            case "getAutoCommit/0" -> {
                return autoCommit;
            }
            case "equals/1" -> {
                return System.identityHashCode(proxy) == System.identityHashCode(requireNonNull(arguments)[0]);
            }
            case "setAutoCommit/1" -> setAutoCommit((Boolean) requireNonNull(arguments)[0]);
            case "commit/0" -> start = autoCommit ? null : connection.setSavepoint();
            case "rollback/0" -> rollBack();
            // These cannot change within a transaction, and a pool would reset them.
            case "close/0", "setReadOnly/1", "setTransactionIsolation/1" -> {}
            default -> {
                return forward(connection, method, arguments);
            }
        }
        return null;
    }

    private void setAutoCommit(boolean wanted) throws SQLException {
        if (wanted != autoCommit) {
            start = wanted ? null : connection.setSavepoint();
            autoCommit = wanted;
        }
    }

    private void rollBack() throws SQLException {
        if (start != null) {
            connection.rollback(start);
        }
    }

    static @Nullable Object forward(Object target, Method method, Object @Nullable [] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw requireNonNullElse(e.getCause(), e);
        }
    }
}
