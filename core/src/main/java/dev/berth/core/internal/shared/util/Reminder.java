package dev.berth.core.internal.shared.util;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Says now and then what a long wait is for. One timer looks at all waits, so that a short one wakes no thread. */
final class Reminder {
    private static final Logger LOG = System.getLogger("dev.berth");
    private static final long FIRST_WORD_SECONDS = 8;
    private static final long FURTHER_WORD_SECONDS = 20;
    private static final Set<Reminder> UNDER_WAY = ConcurrentHashMap.newKeySet();
    private static final ScheduledThreadPoolExecutor TIMER = new ScheduledThreadPoolExecutor(1, work -> {
        Thread thread = new Thread(work, "berth-waits");
        thread.setDaemon(true);
        return thread;
    });
    private static final AtomicBoolean IS_LOOKING = new AtomicBoolean();

    private final String what;
    private final long begun = System.nanoTime();
    private long nextWord = FIRST_WORD_SECONDS;

    private Reminder(String what) {
        this.what = what;
    }

    static Reminder begin(String what) {
        Reminder reminder = new Reminder(what);
        UNDER_WAY.add(reminder);
        lookLater();
        return reminder;
    }

    void end() {
        UNDER_WAY.remove(this);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It only logs.
    private static void lookLater() {
        if (IS_LOOKING.compareAndSet(false, true)) {
            TIMER.schedule(Reminder::lookAtAll, 1, TimeUnit.SECONDS);
        }
    }

    private static void lookAtAll() {
        IS_LOOKING.set(false);
        for (Reminder reminder : UNDER_WAY) {
            reminder.speakIfDue();
            lookLater();
        }
    }

    private void speakIfDue() {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - begun);
        if (seconds >= nextWord) {
            nextWord = seconds + FURTHER_WORD_SECONDS;
            LOG.log(Level.INFO, "Berth: waiting for " + what + ", for " + seconds + " s now");
        }
    }
}
