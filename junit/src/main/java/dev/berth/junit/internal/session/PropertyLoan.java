package dev.berth.junit.internal.session;

import dev.berth.junit.internal.properties.PropertyChoice;
import dev.berth.junit.internal.routing.ClientNode;
import dev.berth.runtime.internal.shared.jupiter.ClassSession;
import dev.berth.runtime.internal.shared.wire.Command;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The system properties that a server has from the client while one class runs in one deployment. */
public final class PropertyLoan {

    private static final ScheduledExecutorService RENEWER = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "berth-property-loans");
        thread.setDaemon(true);
        return thread;
    });

    private final RunnerLink link;
    private final PropertyChoice.Chosen chosen;
    private @Nullable ScheduledFuture<?> renewals;

    PropertyLoan(RunnerLink link, PropertyChoice.Chosen chosen) {
        this.link = link;
        this.chosen = chosen;
    }

    /** The server takes the properties back by itself if a killed client stops renewing them. */
    synchronized void begin(ClientNode testClass) {
        if (renewals != null || chosen.properties().isEmpty()) {
            return;
        }
        Command lend = link.command(Command.Verb.LEND, ClassSession.ENGINE)
                .lending(chosen.properties(), List.copyOf(chosen.overriding()));
        link.replay(testClass).finish(link.send(testClass, lend));
        long period = Command.LOAN_TERM.toMillis() / 3;
        renewals = RENEWER.scheduleWithFixedDelay(() -> link.tryBriefly(lend), period, period, TimeUnit.MILLISECONDS);
    }

    synchronized void end(boolean isReachable) {
        if (renewals != null) {
            renewals.cancel(false);
            if (isReachable) {
                link.tryBriefly(link.command(Command.Verb.TAKE_BACK, ClassSession.ENGINE));
            }
        }
    }
}
