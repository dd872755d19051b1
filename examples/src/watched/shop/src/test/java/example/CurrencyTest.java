package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CurrencyTest {
    @Test
    void knowsTheCurrency() {
        assertEquals("EUR", System.getProperty("shop.currency"));
    }

    @Test
    @Tag("slow")
    void isLeftOutByItsTag() {
        fail("excludedGroups was passed over");
    }
}
