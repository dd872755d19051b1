package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dev.berth.junit.BerthTest;
import dev.berth.junit.Deployment;
import jakarta.inject.Inject;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

@BerthTest
class PricesTest {
    @Deployment
    static WebArchive archive() {
        return ShrinkWrap.create(WebArchive.class).addClass(Prices.class);
    }

    @Inject
    Prices prices;

    @Test
    void knowsThePrice() throws NoSuchMethodException {
        System.out.println("in " + ProcessHandle.current().pid() + " called " + System.getProperty("server.name"));
        assertEquals(
                "article",
                Prices.class.getMethod("of", String.class).getParameters()[0].getName());
        assertEquals(3, prices.of("tea"));
    }

    @Test
    void isLeftOutByItsName() {
        fail("-Dtest was passed over");
    }
}
