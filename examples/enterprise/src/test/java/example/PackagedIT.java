package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import java.io.File;
import java.util.List;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

@BerthTest
class PackagedIT {
    // [packaged]
    @Deployment
    static WebArchive archive() {
        return ShrinkWrap.createFromZipFile(WebArchive.class, new File("target/tickets.war"));
    }
    // [packaged]

    @Test
    void theBuiltArchiveHasItsBeanUnderItsGlobalName() throws NamingException {
        Tickets tickets = InitialContext.doLookup("java:global/tickets/Tickets");
        tickets.open("From the build");
        assertEquals(List.of("From the build"), tickets.titles());
    }
}
