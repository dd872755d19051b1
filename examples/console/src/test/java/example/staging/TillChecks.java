package example.staging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.berth.console.RunParameter;
import example.Till;
import jakarta.ejb.EJB;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two of these go wrong on purpose, to show how that looks. */
class TillChecks {
    // [check]
    @EJB
    Till till;

    @Test
    @Tag("smoke")
    void recordsASale(@RunParameter(value = "product", orElse = "Coffee") String product) {
        till.sell(product);
        System.out.println("Sold " + product);

        assertEquals(1, till.sold(product));
    }
    // [check]

    @Test
    void sellsCakeByThePair() {
        till.sell("Cake");
        System.out.println("Sold one cake");

        assertEquals(2, till.sold("Cake"), "cakes sold");
    }

    @Test
    void reachesTheBank() {
        throw new IllegalStateException("This environment has no bank");
    }
}
