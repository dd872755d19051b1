package dev.berth.adapter.tomcat.embedded.internal;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import javax.naming.Context;
import org.apache.tomcat.jdbc.pool.DataSource;
import org.apache.tomcat.jdbc.pool.DataSourceFactory;
import org.apache.tomcat.jdbc.pool.PoolConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Tomcat's pool, through which a test can lend its connection to the application on its thread, and so share a
 * transaction without JTA. The test asks for the place of that connection with {@code unwrap(ThreadLocal.class)}.
 */
public final class LendingPool extends DataSource {
    /** Is named in the resource. */
    public static final class Factory extends DataSourceFactory {
        @Override
        public javax.sql.DataSource createDataSource(Properties properties, Context context, boolean xa)
                throws SQLException {
            LendingPool pool = new LendingPool(parsePoolProperties(properties));
            pool.createPool();
            return pool;
        }
    }

    @SuppressWarnings("ThreadLocalUsage") // Each pool has its own.
    private final ThreadLocal<@Nullable Connection> lent = new ThreadLocal<>();

    private LendingPool(PoolConfiguration configuration) {
        super(configuration);
    }

    @Override
    public Connection getConnection() throws SQLException {
        Connection connection = lent.get();
        return connection == null ? super.getConnection() : connection.unwrap(Connection.class);
    }

    @Override
    public boolean isWrapperFor(Class<?> type) throws SQLException {
        return type == ThreadLocal.class || super.isWrapperFor(type);
    }

    @Override
    public <T> T unwrap(Class<T> type) throws SQLException {
        return type == ThreadLocal.class ? type.cast(lent) : super.unwrap(type);
    }
}
