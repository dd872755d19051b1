package dev.berth.runtime.internal.shared.jupiter;

import dev.berth.runtime.internal.shared.output.Transcript;
import dev.berth.runtime.internal.shared.wire.Note;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;

/**
 * The invocations of a template, such as a parameterized test, made one at a time as the client asks for them.
 *
 * <p>Jupiter pushes invocations from within one call, so that call is parked on a thread that the client lends: a
 * request's, so that a source has CDI's scopes and JNDI. A case is made only after the one before it has run, as
 * templates that retry or reuse an argument expect.
 */
final class TemplateCases {
    /** Unwinds the parked call. */
    static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private enum State {
        UNHOSTED,
        HOSTED,
        ENDED
    }

    private final NodeRun template;
    private final Map<Integer, TestDescriptor> notYetTaken = new HashMap<>();
    private final List<Note> notes = new ArrayList<>();
    private State state = State.UNHOSTED;
    private int wanted;
    private int made;
    private boolean abandoned;
    private @Nullable Throwable breakdown;
    private @Nullable Transcript transcript;

    TemplateCases(NodeRun template) {
        this.template = template;
    }

    /** Makes cases on this thread until there are no more, or no more are wanted. */
    void host() {
        synchronized (this) {
            if (state != State.UNHOSTED) {
                return;
            }
            state = State.HOSTED;
        }
        Throwable thrown = null;
        try {
            if (awaitDemand()) {
                template.execute(this::handOver);
            }
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
        end(thrown);
    }

    /** Makes the cases up to a number, and returns that one if it exists and has not run. */
    synchronized Optional<TestDescriptor> make(int number) throws InterruptedException {
        wanted = Math.max(wanted, number);
        notifyAll();
        while (made < number && state != State.ENDED) {
            wait();
        }
        return Optional.ofNullable(notYetTaken.get(number));
    }

    synchronized Optional<TestDescriptor> take(UniqueId id) {
        return Optional.ofNullable(notYetTaken.remove(JupiterInternals.numberOf(id)));
    }

    /** What the sources have printed and reported since this was last asked. */
    synchronized List<Note> drainNotes() {
        List<Note> drained = List.copyOf(notes);
        notes.clear();
        return drained;
    }

    synchronized void abandon() {
        abandoned = true;
        if (state == State.UNHOSTED) {
            state = State.ENDED;
        }
        notifyAll();
    }

    /** Unwinds the parked call, and returns what broke it if Jupiter knows nothing of that. */
    synchronized Optional<Throwable> close() throws InterruptedException {
        abandon();
        while (state != State.ENDED) {
            wait();
        }
        return Optional.ofNullable(breakdown);
    }

    private void handOver(TestDescriptor invocation) {
        synchronized (this) {
            endTranscript();
            notYetTaken.put(++made, invocation);
            notifyAll();
        }
        if (!awaitDemand()) {
            throw new Abandoned();
        }
    }

    private synchronized boolean awaitDemand() {
        long end = System.nanoTime() + ClassSession.LONGEST_TEMPLATE.toNanos();
        try {
            while (made >= wanted && !abandoned) {
                if (end - System.nanoTime() <= 0) {
                    throw new IllegalStateException("The client has not asked for the template's next case");
                }
                TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException("The server interrupted the template before all its cases had run", e);
        }
        transcript = Transcript.begin();
        return !abandoned;
    }

    private synchronized void end(@Nullable Throwable thrown) {
        endTranscript();
        breakdown = thrown;
        state = State.ENDED;
        notifyAll();
    }

    private void endTranscript() {
        if (transcript != null) {
            notes.addAll(transcript.notes());
            transcript.close();
            transcript = null;
        }
    }
}
