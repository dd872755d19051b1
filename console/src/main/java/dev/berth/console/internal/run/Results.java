package dev.berth.console.internal.run;

import dev.berth.console.internal.discovery.TestName;
import dev.berth.console.internal.report.Event;
import dev.berth.console.internal.report.Problem;
import dev.berth.console.internal.report.Status;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The events of a run on their way to the client, counted and kept within limits. */
final class Results {
    /** Stands for the class of an error that is the whole run's. */
    static final TestName RUN = new TestName("console", "");

    static final String WHOLE_CLASS = "(the class)";

    private static final int MAX_RESULTS = 100_000;
    private static final int MAX_TEXT = 64 * 1024;
    private static final int MIN_TEXT = 200;

    private final BlockingQueue<Event> queue = new LinkedBlockingQueue<>();
    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
    private final long begun = System.nanoTime();
    private final ActiveRun run;
    private final boolean rollsBack;
    private long textLeft = 8 * 1024 * 1024;
    private int size;
    private boolean isEnded;

    Results(ActiveRun run, boolean rollsBack) {
        this.run = run;
        this.rollsBack = rollsBack;
    }

    synchronized void add(Event event) {
        if (size == MAX_RESULTS) {
            run.stop("The run has reached its limit of 100,000 results");
        } else if (!isEnded) {
            queue.add(event instanceof Event.Result result ? counted(result) : event);
        }
    }

    /** A run that was stopped, or that had no test, never ends green. */
    synchronized void end() {
        if (!isEnded) {
            isEnded = true;
            run.whyStopped()
                    .or(() -> size == 0 ? Optional.of(new IllegalStateException("No test has run")) : Optional.empty())
                    .ifPresent(problem -> queue.add(counted(Event.Result.error(RUN, "(the run)", problem))));
            queue.add(new Event.Summary(Map.copyOf(counts), (System.nanoTime() - begun) / 1_000_000, rollsBack));
        }
    }

    Optional<Event> next(Duration patience) throws InterruptedException {
        return Optional.ofNullable(queue.poll(patience.toMillis(), TimeUnit.MILLISECONDS));
    }

    private Event.Result counted(Event.Result result) {
        size++;
        counts.merge(result.status(), 1, Integer::sum);
        Problem problem = result.problem();
        return new Event.Result(
                result.test(),
                cut(result.name()),
                cut(result.label()),
                result.status(),
                result.millis(),
                new Problem(problem.type(), cut(problem.message()), cut(problem.stack())),
                cut(result.output()));
    }

    private String cut(String text) {
        int kept = (int) Math.min(text.length(), Math.max(MIN_TEXT, Math.min(MAX_TEXT, textLeft)));
        textLeft -= kept;
        return kept == text.length()
                ? text
                : text.substring(0, kept) + "\n[Berth dropped the rest, which is past the limit]";
    }
}
