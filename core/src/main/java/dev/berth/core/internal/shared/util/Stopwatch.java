package dev.berth.core.internal.shared.util;

import static java.util.stream.Collectors.joining;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;

/** Adds up where a run's time goes, and says what a long wait is for. */
public final class Stopwatch {
    private static final Logger LOG = System.getLogger("dev.berth");

    /** What time is spent on. */
    public enum Phase {
        START,
        ARCHIVES,
        DEPLOY,
        TESTS,
        UNDEPLOY,
        STOP
    }

    private final Map<Phase, LongAdder> nanos = new ConcurrentSkipListMap<>();

    /** Runs an action, which "waiting for ..." describes. */
    public <T> T time(Phase phase, String what, Supplier<T> action) {
        long begun = System.nanoTime();
        Reminder reminder = Reminder.begin(what);
        try {
            return action.get();
        } finally {
            reminder.end();
            nanos.computeIfAbsent(phase, absent -> new LongAdder()).add(System.nanoTime() - begun);
        }
    }

    public void run(Phase phase, String what, Runnable action) {
        time(phase, what, () -> {
            action.run();
            return phase;
        });
    }

    public void printSummary() {
        if (!nanos.isEmpty()) {
            LOG.log(
                    Level.INFO,
                    () -> nanos.entrySet().stream()
                            .map(phase -> phase.getKey().name().toLowerCase(Locale.ROOT) + " "
                                    + Math.round(phase.getValue().sum() / 1e7) / 100.0 + " s")
                            .collect(joining(", ", "Berth: time went to ", "")));
        }
    }
}
