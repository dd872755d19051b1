package dev.berth.adapter.hibernate.embedded.internal;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.supplier.AgroalConnectionFactoryConfigurationSupplier;
import io.agroal.api.configuration.supplier.AgroalConnectionPoolConfigurationSupplier;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.api.security.NamePrincipal;
import io.agroal.api.security.SimplePassword;
import io.agroal.narayana.NarayanaTransactionIntegration;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;

/** The database of one deployment, behind two pools: one whose connections join transactions, and one whose do not. */
final class Database implements AutoCloseable {
    private static final Duration WAIT_FOR_A_CONNECTION = Duration.ofSeconds(30);

    private final Settings settings;
    private final String url;
    private final Map<Boolean, AgroalDataSource> pools = new ConcurrentHashMap<>();

    Database(Settings settings) {
        this.settings = settings;
        this.url = settings.find(HibernateEmbeddedAdapter.JDBC_URL)
                .orElseGet(() -> "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1;DB_CLOSE_ON_EXIT=FALSE");
    }

    boolean isBerthsOwn() {
        return !settings.isSet(HibernateEmbeddedAdapter.JDBC_URL);
    }

    DataSource source(boolean joinsTransactions) {
        return pools.computeIfAbsent(joinsTransactions, this::newPool);
    }

    private AgroalDataSource newPool(boolean joinsTransactions) {
        AgroalDataSourceConfigurationSupplier configuration = new AgroalDataSourceConfigurationSupplier();
        AgroalConnectionPoolConfigurationSupplier pool = configuration
                .connectionPoolConfiguration()
                .maxSize(settings.get(HibernateEmbeddedAdapter.POOL_SIZE))
                .acquisitionTimeout(WAIT_FOR_A_CONNECTION);
        if (joinsTransactions) {
            pool.transactionIntegration(
                    new NarayanaTransactionIntegration(Transactions.manager(), Transactions.registry()));
        }
        AgroalConnectionFactoryConfigurationSupplier connections =
                pool.connectionFactoryConfiguration().jdbcUrl(url).connectionProviderClass(driver().getClass());
        settings.find(HibernateEmbeddedAdapter.USER).map(NamePrincipal::new).ifPresent(connections::principal);
        settings.find(HibernateEmbeddedAdapter.PASSWORD)
                .map(SimplePassword::new)
                .ifPresent(connections::credential);
        return new io.agroal.pool.DataSource(configuration.get());
    }

    /** The JDK's own register knows only the drivers of the class loader that asked first. */
    private Driver driver() {
        for (Driver driver : ServiceLoader.load(Driver.class, Database.class.getClassLoader())) {
            try {
                if (driver.acceptsURL(url)) {
                    return driver;
                }
            } catch (SQLException notItsOwn) {
                // Another driver may take it.
            }
        }
        throw new ContainerException("no JDBC driver on the test class path takes the url, which starts "
                + url.replaceFirst("(?s)^([^:]*:?[^:@/;?]*).*", "$1") + ". Add the driver as a test dependency");
    }

    void requireConnection() {
        try {
            source(false).getConnection().close();
        } catch (SQLException e) {
            throw new ContainerException("the database cannot be reached: "
                    + String.valueOf(e.getMessage()).replace(url, "its url") + ". Check url, user and password");
        }
    }

    @Override
    public void close() {
        pools.values().forEach(AgroalDataSource::close);
        if (isBerthsOwn() && !pools.isEmpty()) {
            drop();
        }
    }

    private void drop() {
        Properties access = new Properties();
        settings.find(HibernateEmbeddedAdapter.USER).ifPresent(user -> access.put("user", user));
        settings.find(HibernateEmbeddedAdapter.PASSWORD).ifPresent(password -> access.put("password", password));
        try (Connection connection = driver().connect(url, access);
                Statement statement = connection.createStatement()) {
            statement.execute("SHUTDOWN");
        } catch (SQLException e) {
            throw new ContainerException("the database in memory could not be dropped: " + e, e);
        }
    }
}
