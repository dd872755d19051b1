package dev.berth.persistence.internal;

import dev.berth.persistence.internal.container.PersistenceSettings;
import dev.berth.runtime.internal.shared.ClientContext;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Does what the annotations say, on the side where a test runs. */
public final class PersistenceExtension
        implements BeforeEachCallback,
                AfterTestExecutionCallback,
                AfterEachCallback,
                ParameterResolver,
                InvocationInterceptor {
    /** The lock that keeps such tests from running side by side. */
    public static final String DATABASE = "dev.berth.persistence";

    static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(PersistenceExtension.class);

    @Override
    public void beforeEach(ExtensionContext context) throws SQLException {
        PersistenceSettings.requireKnown(ClientContext.propertyNames(context, PersistenceFeature.NAME));
        if (ClientContext.of(context)
                .filter(client -> client.sendsAway(context))
                .isEmpty()) {
            DatabaseTestRun run = new DatabaseTestRun(context);
            context.getStore(NAMESPACE).put(DatabaseTestRun.class, run);
            run.begin();
        }
    }

    @Override
    public void interceptTestMethod(
            Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        runOf(context).ifPresent(DatabaseTestRun::requireOwnThread);
        call.proceed();
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        interceptTestMethod(call, method, context);
    }

    @Override
    public void afterTestExecution(ExtensionContext context) throws SQLException {
        Optional<DatabaseTestRun> run = runOf(context);
        if (run.isPresent()) {
            run.get().check();
        }
    }

    @Override
    public void afterEach(ExtensionContext context) throws SQLException {
        Optional<DatabaseTestRun> run = runOf(context);
        if (run.isPresent()) {
            run.get().end();
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Connection.class
                && parameter.getParameter().getAnnotations().length == 0
                && runOf(context).isPresent();
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        try {
            return runOf(context).orElseThrow().connectionForTest();
        } catch (SQLException e) {
            throw new ParameterResolutionException("Cannot connect to the database: " + e.getMessage(), e);
        }
    }

    private static Optional<DatabaseTestRun> runOf(ExtensionContext context) {
        return Optional.ofNullable(context.getStore(NAMESPACE).get(DatabaseTestRun.class, DatabaseTestRun.class));
    }
}
