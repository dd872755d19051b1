package dev.berth.runtime.internal.properties;

import dev.berth.runtime.internal.shared.wire.Command;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The properties that one deployment has borrowed. A loan that its client stops renewing ends by itself. */
public final class PropertyLoans implements AutoCloseable {

    private record Loan(Set<String> names, long renewedAt) {}

    private final Duration term;
    private final BooleanSupplier isBusy;
    private final Map<String, Loan> open = new HashMap<>();
    private final Map<String, Runnable> renewals = new HashMap<>();
    private final Set<String> ended = new HashSet<>();
    private boolean isWatched;

    /** @param isBusy whether a test is running, which keeps its properties even if its client is held by a debugger */
    public PropertyLoans(BooleanSupplier isBusy) {
        this(Command.LOAN_TERM, isBusy);
    }

    PropertyLoans(Duration term, BooleanSupplier isBusy) {
        this.term = term;
        this.isBusy = isBusy;
    }

    /**
     * Begins or renews a loan. A renewal sets nothing again, since the test may have changed a value.
     *
     * @param overriding the names whose value beats the server's own for the while
     */
    public synchronized void lend(String id, Map<String, String> properties, Set<String> overriding) {
        // The last renewal can arrive after the end.
        if (ended.contains(id)) {
            return;
        }
        Loan earlier = open.get(id);
        open.put(
                id,
                new Loan(
                        earlier == null ? PropertyLedger.lend(properties, overriding) : earlier.names(),
                        System.nanoTime()));
        renewals.put(id, () -> lend(id, properties, overriding));
        if (!isWatched) {
            isWatched = true;
            Thread watcher = new Thread(null, this::watch, "berth-properties", 0, false);
            watcher.setDaemon(true);
            watcher.start();
        }
    }

    /** Renews a loan, or begins it again if it has lapsed while a debugger held its client. */
    public synchronized void renew(String id) {
        renewals.getOrDefault(id, () -> {}).run();
    }

    public synchronized void end(String id) {
        renewals.remove(id);
        ended.add(id);
        takeBack(id);
    }

    @Override
    public synchronized void close() {
        List.copyOf(renewals.keySet()).forEach(this::end);
    }

    private void takeBack(String id) {
        Loan loan = open.remove(id);
        if (loan != null) {
            PropertyLedger.takeBack(loan.names());
            notifyAll();
        }
    }

    private synchronized void watch() {
        try {
            while (!open.isEmpty()) {
                TimeUnit.NANOSECONDS.timedWait(this, term.toNanos() / 10);
                Map.copyOf(open).forEach((id, loan) -> {
                    if (System.nanoTime() - loan.renewedAt() > term.toNanos() && !isBusy.getAsBoolean()) {
                        takeBack(id);
                    }
                });
            }
        } catch (InterruptedException serverEnds) {
            close();
        } finally {
            isWatched = false;
        }
    }
}
