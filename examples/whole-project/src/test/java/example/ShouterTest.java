package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.berth.junit.BerthTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@BerthTest
class ShouterTest {
    @Inject
    Shouter shouter;

    @Test
    void shouts() {
        assertEquals("Good Morning!", shouter.shout("good morning"));
    }
}
