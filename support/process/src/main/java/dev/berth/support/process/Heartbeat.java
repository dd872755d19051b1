package dev.berth.support.process;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Notices a process that lives but does not answer. */
final class Heartbeat {
    private static final Duration INTERVAL = Duration.ofSeconds(1);
    /** A longer gap means that this JVM stood still, at a breakpoint or in a sleeping laptop. */
    private static final Duration LONGEST_ATTEMPT = Duration.ofSeconds(15);

    private final CountDownLatch end = new CountDownLatch(1);

    Heartbeat(BooleanSupplier answers, Duration limit, Runnable whenFrozen) {
        Thread thread = new Thread(() -> beat(answers, limit, whenFrozen), "berth-heartbeat");
        thread.setDaemon(true);
        thread.start();
    }

    void stop() {
        end.countDown();
    }

    private void beat(BooleanSupplier answers, Duration limit, Runnable whenFrozen) {
        try {
            long silence = 0;
            long last = System.nanoTime();
            while (!end.await(INTERVAL.toMillis(), TimeUnit.MILLISECONDS)) {
                boolean answered = answers.getAsBoolean();
                long now = System.nanoTime();
                silence = answered || now - last > LONGEST_ATTEMPT.toNanos() ? 0 : silence + now - last;
                last = now;
                if (silence >= limit.toNanos() && end.getCount() > 0) {
                    whenFrozen.run();
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
