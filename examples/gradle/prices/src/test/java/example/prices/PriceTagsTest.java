package example.prices;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.berth.junit.BerthTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@BerthTest
class PriceTagsTest {
    @Inject
    PriceTags tags;

    @Test
    void namesTheProductAndItsPrice() {
        assertEquals("Green Tea: 3 EUR", tags.tagFor("green tea", 3));
    }
}
