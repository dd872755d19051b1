package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.berth.junit.BerthTest;
import dev.berth.junit.RunAsClient;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@BerthTest
class TillTest {
    @Inject
    Till till;

    @Test
    void addsUp() {
        assertEquals(6, till.total(2, 3));
    }

    @Test
    @RunAsClient
    void isOnTheModulePath() {
        assertEquals("example", Till.class.getModule().getName());
    }
}
