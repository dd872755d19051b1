package dev.berth.runs.groups;

import static dev.berth.runs.groups.Descriptors.group;
import static dev.berth.runs.groups.Descriptors.member;
import static dev.berth.runs.groups.Descriptors.resources;
import static dev.berth.runs.groups.Descriptors.war;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.berth.conformance.internal.fixtures.Web;
import dev.berth.conformance.internal.shared.TestLaunch;
import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.ContainerController;
import dev.berth.junit.Deployment;
import dev.berth.junit.OperateOnDeployment;
import dev.berth.junit.TargetsContainer;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSContext;
import jakarta.jms.Queue;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.stream.Stream;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.jboss.shrinkwrap.descriptor.api.Descriptor;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** One group of three vendors, whose resources come and go with the classes that declare them. */
class MixedGroupTest {
    private static final String HOOK_FILE = "target/shutdown-hook-ran";

    @BerthTest
    abstract static class OnEach {
        @Deployment(name = "wildfly", order = 2)
        @TargetsContainer("wildfly")
        static WebArchive wildFly() {
            return war("shop");
        }

        @Deployment(name = "glassfish", order = 2)
        @TargetsContainer("glassfish")
        static WebArchive glassFish() {
            return war("shop");
        }

        @Deployment(name = "tomcat", order = 2)
        @TargetsContainer("tomcat")
        static WebArchive tomcat() {
            return war("shop");
        }

        abstract void check(String dataSource, String... queues) throws Exception;

        @Test
        @OperateOnDeployment("wildfly")
        void onWildFly() throws Exception {
            check("java:jboss/datasources/shop", "java:/queue/orders", "java:global/jms/portable");
        }

        @Test
        @OperateOnDeployment("glassfish")
        void onGlassFish() throws Exception {
            check("jdbc/shop", "jms/orders", "java:global/jms/portable");
        }

        @Test
        @OperateOnDeployment("tomcat")
        void onTomcat() throws Exception {
            check("java:comp/env/jdbc/shop");
        }
    }

    static class WithResources extends OnEach {
        // [resources]
        @Deployment(name = "database", order = 1)
        @TargetsContainer("wildfly")
        static Descriptor database() {
            return resources("shop-ds.xml", """
                    <datasources xmlns="http://www.jboss.org/ironjacamar/schema">
                      <datasource jndi-name="java:jboss/datasources/shop" pool-name="shop">
                        <connection-url>jdbc:h2:mem:shop</connection-url>
                        <driver>h2</driver>
                      </datasource>
                    </datasources>""");
        }
        // [resources]

        @Deployment(name = "queue", order = 1)
        @TargetsContainer("wildfly")
        static Descriptor queue() {
            return resources("orders", """
                    <messaging-deployment xmlns="urn:jboss:messaging-activemq-deployment:1.0">
                      <server><jms-destinations><jms-queue name="orders"><entry name="java:/queue/orders"/></jms-queue></jms-destinations></server>
                    </messaging-deployment>""");
        }

        @Deployment(name = "portable on WildFly", order = 1)
        @TargetsContainer("wildfly")
        static Descriptor portable() {
            return resources("portable.xml", """
                    <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
                      <jms-destination>
                        <name>java:global/jms/portable</name>
                        <interface-name>jakarta.jms.Queue</interface-name>
                        <destination-name>portable</destination-name>
                      </jms-destination>
                    </web-app>""");
        }

        @Deployment(name = "portable on GlassFish", order = 1)
        @TargetsContainer("glassfish")
        static Descriptor portableToo() {
            return portable();
        }

        @Deployment(name = "domain", order = 1)
        @TargetsContainer("glassfish")
        static Descriptor domain() {
            return resources("glassfish-resources.xml", """
                    <resources>
                      <jdbc-connection-pool name="shop" res-type="javax.sql.DataSource" datasource-classname="org.apache.derby.jdbc.EmbeddedDataSource">
                        <property name="databaseName" value="memory:shop"/>
                        <property name="connectionAttributes" value=";create=true"/>
                      </jdbc-connection-pool>
                      <jdbc-resource jndi-name="jdbc/shop" pool-name="shop"/>
                      <admin-object-resource jndi-name="jms/orders" res-type="jakarta.jms.Queue" res-adapter="jmsra">
                        <property name="Name" value="orders"/>
                      </admin-object-resource>
                    </resources>""");
        }

        @Deployment(name = "context", order = 1)
        @TargetsContainer("tomcat")
        static Descriptor context() {
            return resources("context.xml", """
                    <Context><Resource name="jdbc/shop" type="javax.sql.DataSource" driverClassName="org.h2.Driver" url="jdbc:h2:mem:shop"/></Context>""");
        }

        @Override
        void check(String dataSource, String... queues) throws Exception {
            try (java.sql.Connection connection =
                    InitialContext.<DataSource>doLookup(dataSource).getConnection()) {
                assertThat(connection.getMetaData().getURL()).endsWith(":shop");
            }
            for (String name : queues) {
                sendAndReceive(name);
            }
        }

        private static void sendAndReceive(String name) throws NamingException {
            Queue queue = InitialContext.doLookup(name);
            try (JMSContext context = InitialContext.<ConnectionFactory>doLookup(
                            "java:comp/DefaultJMSConnectionFactory")
                    .createContext()) {
                context.createProducer().send(queue, name);
                assertThat(context.createConsumer(queue).receiveBody(String.class, 60_000))
                        .isEqualTo(name);
            }
        }
    }

    static class Afterwards extends OnEach {
        @Override
        void check(String dataSource, String... queues) {
            assertThat(Stream.concat(Stream.of(dataSource), Stream.of(queues)))
                    .allSatisfy(name -> assertThatThrownBy(() -> InitialContext.doLookup(name))
                            .isInstanceOf(NamingException.class));
        }
    }

    @BerthTest
    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class Killing {
        @Deployment
        @TargetsContainer("wildfly")
        static WebArchive archive() {
            return war("killed");
        }

        @Test
        void addsAHook() {
            Runtime.getRuntime().addShutdownHook(new Thread(new File(HOOK_FILE)::mkdir));
        }

        @Test
        void killsAPausedServer(@BerthResource ContainerController containers, @BerthResource URI address) {
            containers.pause("wildfly");
            containers.kill("wildfly");
            assertThat(Web.accepts(address)).isFalse();
        }
    }

    @BerthTest
    static class Beginning {
        @Test
        void starts(@BerthResource ContainerController containers) {
            containers.start("wildfly");
            containers.pause("glassfish");
        }
    }

    @Test
    void resourcesServeLaterArchivesAndAreRemoved() throws IOException {
        TestLaunch.with(
                        group(
                                member("wildfly", "custom", "wildfly-managed", "serverConfig", "standalone-full.xml"),
                                member("glassfish", "suite", "glassfish-managed"),
                                member("tomcat", "suite", "tomcat-embedded")),
                        Beginning.class,
                        WithResources.class,
                        Afterwards.class,
                        Killing.class)
                .assertPassed(9);
        assertThat(new File(HOOK_FILE)).doesNotExist();
    }
}
