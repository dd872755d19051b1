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
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A connection whose user cannot end its transaction: the user's own transactions become savepoints within it. */
public final class SavepointConnection implements InvocationHandler {
    private final Connection connection;
    /** Counts the statements of all users of the connection. */
    private final AtomicLong allStatements;

    private long ownStatements;
    private long othersAtStart;
    private @Nullable Savepoint start;
    private boolean autoCommit = true;

    private SavepointConnection(Connection connection, AtomicLong allStatements) {
        this.connection = connection;
        this.allStatements = allStatements;
    }

    /** Each {@code unwrap(Connection.class)} of the result gives a further user a connection of its own. */
    public static Connection of(Connection connection) {
        return new SavepointConnection(connection, new AtomicLong()).proxy();
    }

    private Connection proxy() {
        return (Connection) Proxy.newProxyInstance(
                SavepointConnection.class.getClassLoader(), new Class<?>[] {Connection.class}, this);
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
            case "commit/0" -> mark();
            case "close/0" -> close();
            case "rollback/0" -> rollBack();
            // These cannot change within a transaction, and a pool would reset them.
            case "setReadOnly/1", "setTransactionIsolation/1" -> {}
            default -> {
                if (method.getName().equals("unwrap") && requireNonNull(arguments)[0] == Connection.class) {
                    return new SavepointConnection(connection, allStatements).proxy();
                }
                if (Statement.class.isAssignableFrom(method.getReturnType())) {
                    ownStatements++;
                    allStatements.incrementAndGet();
                }
                return forward(connection, method, arguments);
            }
        }
        return null;
    }

    private void setAutoCommit(boolean wanted) throws SQLException {
        if (wanted != autoCommit) {
            autoCommit = wanted;
            mark();
        }
    }

    private void mark() throws SQLException {
        start = autoCommit ? null : connection.setSavepoint();
        othersAtStart = allStatements.get() - ownStatements;
    }

    /** What its user has not committed is undone, unless that would undo the work of others too. */
    private void close() throws SQLException {
        if (allStatements.get() - ownStatements == othersAtStart
                && !connection.isClosed()
                && !connection.getAutoCommit()) {
            rollBack();
        }
        start = null;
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
