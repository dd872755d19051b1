package dev.berth.persistence.internal.container;

import dev.berth.spi.internal.shared.StandaloneCdiExtension;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ProcessProducer;
import jakarta.enterprise.inject.spi.Producer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Gives each data source that a producer makes a place for the test's connection. The Weld adapter adds it. */
public final class LendingProducers implements Extension, StandaloneCdiExtension {
    private record Lending(DataSource source, ThreadLocal<@Nullable Connection> slot) implements InvocationHandler {
        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
            if (arguments != null && arguments[0] == ThreadLocal.class) {
                return method.getName().equals("unwrap") ? slot : true;
            }
            Connection lent = slot.get();
            return lent != null && method.getName().equals("getConnection")
                    ? lent.unwrap(Connection.class)
                    : SavepointConnection.forward(source, method, arguments);
        }
    }

    @SuppressWarnings("ThreadLocalUsage") // Each data source lends its own connection.
    void lend(@Observes ProcessProducer<?, DataSource> event) {
        Producer<DataSource> producer = event.getProducer();
        ThreadLocal<@Nullable Connection> slot = new ThreadLocal<>();
        event.configureProducer()
                .<DataSource>produceWith(context -> wrap(producer.produce(context), slot))
                .disposeWith(source -> producer.dispose(((Lending) Proxy.getInvocationHandler(source)).source()));
    }

    private static @Nullable DataSource wrap(@Nullable DataSource source, ThreadLocal<@Nullable Connection> slot) {
        return source == null
                ? null
                : (DataSource) Proxy.newProxyInstance(
                        LendingProducers.class.getClassLoader(),
                        new Class<?>[] {DataSource.class},
                        new Lending(source, slot));
    }
}
