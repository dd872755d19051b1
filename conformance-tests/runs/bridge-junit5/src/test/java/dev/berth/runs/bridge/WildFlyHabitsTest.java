package dev.berth.runs.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;

import jakarta.annotation.Resource;
import jakarta.ejb.EJB;
import javax.naming.InitialContext;
import javax.sql.DataSource;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.OperateOnDeployment;
import org.jboss.arquillian.container.test.api.OverProtocol;
import org.jboss.arquillian.container.test.api.TargetsContainer;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.descriptor.api.Descriptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What suites that were written for WildFly's own adapter count on. */
@ExtendWith(ArquillianExtension.class)
class WildFlyHabitsTest {
    @Deployment(name = "source", order = 1)
    @TargetsContainer("wildfly")
    static Descriptor source() {
        return new Resources("habits-ds.xml", """
                <datasources xmlns="http://www.jboss.org/ironjacamar/schema">
                  <datasource jndi-name="java:/habits" pool-name="habits">
                    <connection-url>jdbc:h2:mem:habits</connection-url>
                    <driver>h2</driver>
                  </datasource>
                </datasources>""");
    }

    @Deployment(name = "beans", order = 2)
    @TargetsContainer("wildfly")
    @OverProtocol("jmx-as7")
    static JavaArchive beans() {
        return ShrinkWrap.create(JavaArchive.class, "habits.jar").addClass(Teller.class);
    }

    @Resource(lookup = "java:/habits")
    DataSource source;

    @EJB(lookup = "java:module/Teller")
    Teller teller;

    @ArquillianResource
    InitialContext names;

    @Test
    @OperateOnDeployment("beans")
    void aJarKeepsItsJndiNamesAndSeesADescriptorsResources() throws Exception {
        assertEquals("told", teller.tell());
        assertEquals("told", ((Teller) names.lookup("java:global/habits/Teller")).tell());
        try (java.sql.Connection connection = source.getConnection()) {
            assertEquals("jdbc:h2:mem:habits", connection.getMetaData().getURL());
        }
    }
}
