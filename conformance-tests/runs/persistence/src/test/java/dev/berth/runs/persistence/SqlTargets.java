package dev.berth.runs.persistence;

import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.RunAsClient;
import dev.berth.junit.TargetsContainer;
import dev.berth.persistence.CreateSchema;
import dev.berth.persistence.ExportDataSet;
import dev.berth.persistence.ShouldMatchDataSet;
import dev.berth.persistence.UsingDataSet;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import java.net.URISyntaxException;
import java.sql.Connection;
import java.sql.SQLException;
import javax.naming.InitialContext;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** The SQL contract on each way to a database. */
final class SqlTargets {
    private SqlTargets() {}

    @CreateSchema({"common.sql", "h2.sql"})
    static class H2FromWeld extends ModernSqlContract {
        @ApplicationScoped
        static class Sources {
            @Produces
            @ApplicationScoped
            DataSource source() {
                JdbcDataSource source = new JdbcDataSource();
                source.setURL("jdbc:h2:mem:bean;DB_CLOSE_DELAY=-1");
                return source;
            }
        }

        @Inject
        DataSource source;

        @Deployment
        @TargetsContainer("weld-embedded")
        static WebArchive archive() {
            return Archives.plain().addClass(Sources.class);
        }

        @Override
        Connection connect() throws SQLException {
            return source.getConnection();
        }
    }

    static class PostgresFromTomcat extends PostgreSqlContract {
        @Deployment
        @TargetsContainer("tomcat-embedded")
        static WebArchive archive() {
            return Archives.plain()
                    .addAsManifestResource(
                            new StringAsset(
                                    "<Context><Resource name='jdbc/teams' type='javax.sql.DataSource' driverClassName='org.postgresql.Driver' url='"
                                            + System.getProperty(Archives.POSTGRES) + "'/></Context>"),
                            "context.xml");
        }

        @Override
        Connection connect() throws Exception {
            return InitialContext.<DataSource>doLookup("java:comp/env/jdbc/teams")
                    .getConnection();
        }
    }

    @dev.berth.persistence.DataSource(Archives.APPLICATION_SOURCE)
    static class PostgresFromWildFly extends PostgreSqlContract {
        @Deployment
        @TargetsContainer("wildfly-managed")
        static WebArchive archive() throws URISyntaxException {
            return Archives.withPostgres(Archives.plain());
        }

        @Override
        Connection connect() throws Exception {
            return InitialContext.<DataSource>doLookup(Archives.APPLICATION_SOURCE)
                    .getConnection();
        }
    }

    @CreateSchema({"common.sql", "h2.sql"})
    static class H2InWildFly extends ModernSqlContract {
        @Resource
        DataSource source;

        @Deployment
        @TargetsContainer("wildfly-managed")
        static WebArchive archive() {
            return Archives.plain();
        }

        @Override
        Connection connect() throws SQLException {
            return source.getConnection();
        }
    }

    @CreateSchema({"common.sql", "derby.sql"})
    static class DerbyInGlassFish extends SqlContract {
        @Resource
        DataSource source;

        @Deployment
        @TargetsContainer("glassfish-managed")
        static WebArchive archive() {
            return Archives.plain();
        }

        @Override
        Connection connect() throws SQLException {
            return source.getConnection();
        }
    }

    @BerthTest
    @CreateSchema("common.sql")
    @UsingDataSet("teams.yml")
    @ShouldMatchDataSet("teams-renamed.json")
    static class ByUrl {
        @Deployment
        @TargetsContainer("weld-embedded")
        static WebArchive archive() {
            return Archives.plain();
        }

        @Test
        @dev.berth.persistence.DataSource("jdbc:h2:mem:url;DB_CLOSE_DELAY=-1")
        @ExportDataSet(value = PersistenceTest.EXPORT, tables = "team")
        void worksInTheContainer(Connection connection) throws SQLException {
            Sql.run(connection, "update team set name = 'Looms' where id = 1");
        }

        @Test
        @RunAsClient
        void worksOnTheClient(Connection connection) throws SQLException {
            Sql.run(connection, "update team set name = 'Looms' where id = 1");
        }

        @Test
        @FailsWith({"no default data source", "Name one with @DataSource"})
        void saysWhenThereIsNoDatabase() {
            throw new AssertionError("It ran without its rows");
        }
    }
}
