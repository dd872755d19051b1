package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import dev.berth.junit.OperateOnDeployment;
import dev.berth.junit.TargetsContainer;
import java.net.URI;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@BerthTest
@Tag("clustering")
class MixedVendorsTest {
    @Deployment(name = "back")
    @TargetsContainer("wildfly-managed")
    static WebArchive back() {
        return ShrinkWrap.create(WebArchive.class, "back.war").addClasses(VisitsServlet.class, Visitor.class);
    }

    @Deployment(name = "front")
    @TargetsContainer("tomcat")
    static WebArchive front() {
        return ShrinkWrap.create(WebArchive.class, "front.war").addClasses(VisitsServlet.class, Visitor.class);
    }

    @Test
    @OperateOnDeployment("front")
    void tomcatCallsWildFly(@BerthResource @OperateOnDeployment("back") URI back) throws Exception {
        assertTrue(getClass().getClassLoader().getClass().getName().startsWith("org.apache.catalina."));
        assertEquals("1", new Visitor().visit(back));
    }

    @Test
    @OperateOnDeployment("back")
    void wildFlyCallsTomcat(@BerthResource @OperateOnDeployment("front") URI front) throws Exception {
        assertTrue(getClass().getClassLoader().getClass().getName().startsWith("org.jboss.modules."));
        assertEquals("1", new Visitor().visit(front));
    }
}
