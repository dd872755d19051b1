package dev.berth.runs.console.web;

import dev.berth.console.RunParameter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

@TestMethodOrder(org.junit.jupiter.api.MethodOrderer.MethodName.class)
class Waiting {
    @Test
    void first() {
        System.out.print("before the wait");
    }

    @Test
    void second(@RunParameter(value = "deaf", orElse = "false") boolean isDeaf) throws InterruptedException {
        // The test's client sees by the property that it has begun, and lets it go by clearing that.
        if (isDeaf) {
            System.setProperty("holding", "yes");
        }
        while (isDeaf && System.getProperty("holding") != null) {
            LockSupport.parkNanos(10_000_000);
            Thread.interrupted();
        }
        new CountDownLatch(isDeaf ? 0 : 1).await();
    }

    @Test
    void third() {
        throw new IllegalStateException("It ran");
    }
}
