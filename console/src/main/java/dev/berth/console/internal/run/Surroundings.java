package dev.berth.console.internal.run;

import dev.berth.runtime.internal.Jta;
import dev.berth.runtime.internal.inject.Beans;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives each test a transaction if the run asks for that, and clears what it leaves on the thread. */
final class Surroundings {
    private final ActiveRun run;
    private final Optional<Jta> jta;
    private final @Nullable Rollback rollback;
    private final Optional<Beans> beans;
    private boolean hadTransaction;

    Surroundings(ActiveRun run, Optional<Jta> jta, @Nullable Rollback rollback, Optional<Beans> beans) {
        this.run = run;
        this.jta = jta;
        this.rollback = rollback;
        this.beans = beans;
    }

    /** A listener cannot keep a test from running, so a failure here stops the run, which the hooks then see. */
    void enter() {
        try {
            hadTransaction = jta.filter(Jta::isOpen).isPresent();
            if (rollback != null) {
                rollback.begin();
            }
        } catch (Exception e) {
            run.stop("The transaction for a rollback could not begin: " + e);
        }
    }

    Optional<Throwable> leave(boolean hasPassed) {
        // Drivers close their connections on an interrupted thread.
        Thread.interrupted();
        try {
            if (rollback != null && rollback.current().isPresent()) {
                rollback.end(hasPassed);
            } else if (!hadTransaction) {
                jta.ifPresent(Jta::rollBack);
            }
            return Optional.empty();
        } catch (Exception e) {
            return Optional.of(e);
        } finally {
            endRequest();
        }
    }

    private void endRequest() {
        try {
            beans.ifPresent(Beans::endRequest);
        } catch (RuntimeException e) {
            System.getLogger(Surroundings.class.getName())
                    .log(System.Logger.Level.WARNING, "Berth: a test's request-scoped beans were not destroyed", e);
        }
    }
}
