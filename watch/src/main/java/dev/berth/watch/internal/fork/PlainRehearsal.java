package dev.berth.watch.internal.fork;

import java.util.Optional;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

/** Leads Jupiter once along its usual way. */
class PlainRehearsal {
    @Test
    void runs(TestInfo test) {
        Assertions.assertEquals(Optional.of(PlainRehearsal.class), test.getTestClass());
    }
}
