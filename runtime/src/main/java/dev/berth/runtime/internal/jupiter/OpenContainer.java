package dev.berth.runtime.internal.jupiter;

import dev.berth.runtime.internal.output.Transcript;
import dev.berth.runtime.internal.wire.Outcome;
import dev.berth.runtime.internal.wire.Outcome.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;

/** A class or template that has begun and stays open, with its instance and its extensions' state, between requests. */
final class OpenContainer {

    /** A node cannot run because of what became of one that encloses it. */
    static final class Blocked extends Exception {
        private static final long serialVersionUID = 1L;

        final transient Outcome outcome;

        Blocked(Outcome outcome) {
            super(null, null, false, false);
            this.outcome = outcome;
        }
    }

    private final NodeRun run;
    private final Map<UniqueId, OpenContainer> openChildren = new LinkedHashMap<>();
    private final Map<UniqueId, TestDescriptor> children = new HashMap<>();
    private @Nullable TemplateCases cases;
    private @Nullable Outcome endedEarly;

    OpenContainer(NodeRun run) {
        this.run = run;
        run.descriptor().getChildren().forEach(child -> children.put(child.getUniqueId(), child));
        if (run.isSound() && run.descriptor().mayRegisterTests()) {
            cases = new TemplateCases(run);
            return;
        }
        run.execute(child -> {
            throw new IllegalStateException(run.descriptor() + " made a child that it did not announce: " + child);
        });
        if (!run.isSound()) {
            endedEarly = run.end(List.of());
        }
    }

    /** Returns the open container of the given id at or below this one, opening what is not open yet. */
    OpenContainer open(UniqueId id) throws Blocked, InterruptedException {
        if (id.equals(run.descriptor().getUniqueId())) {
            requireSound();
            return this;
        }
        return open(id.removeLastSegment()).openChild(id).open(id);
    }

    /** Runs a test on this thread, with all the dynamic tests that it makes and that are selected. */
    Outcome runChild(UniqueId id, List<UniqueId> selection) throws Blocked, InterruptedException {
        return runWhole(run.beginChild(child(id)), selection);
    }

    synchronized Optional<TestDescriptor> takeCase(UniqueId id) throws InterruptedException {
        return cases == null ? Optional.empty() : cases.take(id);
    }

    /** Ends the container of the given id below this one, if it is open. */
    Outcome close(UniqueId id) throws InterruptedException {
        OpenContainer toward;
        synchronized (this) {
            toward = openChildren.remove(id);
        }
        if (toward != null) {
            return toward.close();
        }
        synchronized (this) {
            toward = openChildren.values().stream()
                    .filter(child -> id.hasPrefix(child.run.descriptor().getUniqueId()))
                    .findFirst()
                    .orElse(null);
        }
        return toward == null ? Outcome.passed() : toward.close(id);
    }

    /** Ends this container and all that is still open in it, and returns the first failure that is news. */
    synchronized Outcome close() throws InterruptedException {
        List<Outcome> outcomes = new ArrayList<>();
        for (OpenContainer child : openChildren.values()) {
            outcomes.add(child.close());
        }
        openChildren.clear();
        if (endedEarly == null) {
            outcomes.add(end());
        }
        return outcomes.stream()
                .filter(outcome -> outcome.status() != Status.PASSED)
                .findFirst()
                .orElse(Outcome.passed());
    }

    private synchronized OpenContainer openChild(UniqueId id) throws Blocked, InterruptedException {
        OpenContainer child = openChildren.get(id);
        if (child == null) {
            child = new OpenContainer(run.beginChild(child(id)));
            openChildren.put(id, child);
        }
        return child;
    }

    private synchronized TestDescriptor child(UniqueId id) throws Blocked, InterruptedException {
        requireSound();
        Optional<? extends TestDescriptor> child =
                cases != null ? cases.take(id) : Optional.ofNullable(children.get(id));
        if (child.isEmpty() && !run.isSound()) {
            endedEarly = end();
            requireSound();
        }
        return child.orElseThrow(
                () -> new IllegalStateException(
                        "The container does not have the test " + id + ". "
                                + (cases != null
                                        ? "Its arguments must be the same in the container as on the client"
                                        : "The archive may hold an older copy of the test class, or lack a class that the test names")));
    }

    private synchronized void requireSound() throws Blocked {
        if (endedEarly != null) {
            throw new Blocked(endedEarly);
        }
    }

    private Outcome end() throws InterruptedException {
        if (cases != null) {
            cases.close();
        }
        return run.end(List.of());
    }

    private static Outcome runWhole(NodeRun test, List<UniqueId> selection) {
        List<Outcome> children = new ArrayList<>();
        test.execute(child -> children.add(runDynamic(test, child, selection)));
        return test.end(children);
    }

    private static Outcome runDynamic(NodeRun parent, TestDescriptor child, List<UniqueId> selection) {
        UniqueId id = child.getUniqueId();
        if (!selection.isEmpty()
                && selection.stream().noneMatch(picked -> picked.hasPrefix(id) || id.hasPrefix(picked))) {
            return new Outcome(
                    Status.NOT_SELECTED, child.getDisplayName(), child.isContainer(), "", null, List.of(), List.of());
        }
        try (Transcript transcript = Transcript.begin()) {
            return runWhole(parent.beginChild(child), selection).withNotes(transcript.notes());
        }
    }
}
