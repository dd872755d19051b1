package dev.berth.runs.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.TargetsContainer;
import dev.berth.persistence.Rollback;
import jakarta.annotation.Resource;
import java.net.URISyntaxException;
import java.sql.Connection;
import javax.naming.InitialContext;
import javax.sql.DataSource;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** {@code @Rollback} as a test's only annotation, in a full server, on a pool that takes no part in JTA. */
final class RollbackTargets {
    private static final String POOL = "java:app/jdbc/plain";

    private RollbackTargets() {}

    private static WebArchive withPool() throws URISyntaxException {
        return Archives.withDriver(Archives.plain())
                .setWebXML(new StringAsset("""
                <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
                  <data-source>
                    <name>%s</name>
                    <class-name>org.postgresql.ds.PGSimpleDataSource</class-name>
                    <url>%s</url>
                    <user>postgres</user>
                    <password>trusted</password>
                    <transactional>false</transactional>
                  </data-source>
                </web-app>""".formatted(POOL, System.getProperty(Archives.POSTGRES))));
    }

    @BerthTest
    abstract static class InAField {
        @Resource(lookup = POOL)
        DataSource pool;

        @Test
        @Rollback
        @FailsWith({"cannot share a transaction", "the field 'pool'"})
        void isRefused() {
            throw new AssertionError("It ran, and its writes would have stayed");
        }

        @Test
        @Rollback
        @dev.berth.persistence.DataSource("jdbc:h2:mem:beside-jta")
        @FailsWith({"cannot share a transaction", "jdbc:h2"})
        void isRefusedWithAUrlToo() {
            throw new AssertionError("It ran, and its writes would have stayed");
        }
    }

    static class InAFieldInWildFly extends InAField {
        @Deployment
        @TargetsContainer("wildfly-managed")
        static WebArchive archive() throws URISyntaxException {
            return withPool();
        }
    }

    static class InAFieldInGlassFish extends InAField {
        @Deployment
        @TargetsContainer("glassfish-managed")
        static WebArchive archive() throws URISyntaxException {
            return withPool();
        }
    }

    @BerthTest
    @TestMethodOrder(MethodOrderer.OrderAnnotation.class)
    static class OfTheUnitInWildFly {
        @Deployment
        @TargetsContainer("wildfly-managed")
        static WebArchive archive() throws URISyntaxException {
            return withPool()
                    .addAsResource(
                            Archives.unit("JTA", "<jta-data-source>" + POOL + "</jta-data-source>"),
                            "META-INF/persistence.xml");
        }

        @Test
        @Order(1)
        void getsItsTables() throws Exception {
            onBoth("create table scribble (id int)");
        }

        @Test
        @Order(2)
        @Rollback
        void writesThroughItsParameterAndThroughJta(Connection connection) throws Exception {
            Sql.run(connection, "insert into scribble values (1)");
            try (Connection managed = connect("java:comp/DefaultDataSource")) {
                Sql.run(managed, "insert into scribble values (1)");
            }
        }

        @Test
        @Order(3)
        void hasLeftNothing() throws Exception {
            assertThat(rowsIn(POOL)).isZero();
            assertThat(rowsIn("java:comp/DefaultDataSource")).isZero();
            onBoth("drop table scribble");
        }

        @Test
        @Rollback
        @FailsWith({"cannot share a transaction", POOL})
        void isRefusedWithoutAParameter() {
            throw new AssertionError("It ran, and its writes would have stayed");
        }

        private static long rowsIn(String source) throws Exception {
            try (Connection connection = connect(source)) {
                return Sql.number(connection, "select count(*) from scribble");
            }
        }

        private static void onBoth(String sql) throws Exception {
            try (Connection plain = connect(POOL);
                    Connection managed = connect("java:comp/DefaultDataSource")) {
                Sql.run(plain, sql);
                Sql.run(managed, sql);
            }
        }

        private static Connection connect(String source) throws Exception {
            return InitialContext.<DataSource>doLookup(source).getConnection();
        }
    }
}
