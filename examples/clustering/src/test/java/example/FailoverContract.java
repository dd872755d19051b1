package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.berth.junit.BerthResource;
import dev.berth.junit.BerthTest;
import dev.berth.junit.ContainerController;
import dev.berth.junit.Deployment;
import dev.berth.junit.OperateOnDeployment;
import dev.berth.junit.TargetsContainer;
import java.net.URI;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@BerthTest
@Tag("clustering")
abstract class FailoverContract {
    @BerthResource
    ContainerController containers;

    @Deployment(name = "one", testable = false)
    @TargetsContainer("node1")
    static WebArchive one() {
        return ShrinkWrap.create(WebArchive.class, "shop.war")
                .addClass(VisitsServlet.class)
                .setWebXML(
                        new StringAsset(
                                "<web-app xmlns='https://jakarta.ee/xml/ns/jakartaee' version='6.0'><distributable/></web-app>"));
    }

    @Deployment(name = "two", testable = false)
    @TargetsContainer("node2")
    static WebArchive two() {
        return one();
    }

    @BeforeEach
    void startNodes() {
        containers.start("node1");
        containers.start("node2");
    }

    abstract void lose(String node);

    @Test
    void aSessionOutlivesEachNode(
            @BerthResource @OperateOnDeployment("one") URI one, @BerthResource @OperateOnDeployment("two") URI two)
            throws Exception {
        Visitor ada = new Visitor();
        assertEquals("1", ada.visit(one));

        lose("node1");
        assertEquals("2", ada.visit(two));

        containers.start("node1");
        lose("node2");
        assertEquals("3", ada.visit(one));
    }
}
