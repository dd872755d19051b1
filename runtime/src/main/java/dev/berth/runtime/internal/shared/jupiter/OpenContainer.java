package dev.berth.runtime.internal.shared.jupiter;

import dev.berth.runtime.internal.shared.output.Transcript;
import dev.berth.runtime.internal.shared.wire.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;

/** A class or template that has begun and stays open, with its instance and its extensions' state, between requests. */
final class OpenContainer {
    private final NodeRun run;
    private final Map<UniqueId, TestDescriptor> children = new HashMap<>();
    private final @Nullable TemplateCases cases;

    OpenContainer(NodeRun run) {
        this.run = run;
        run.descriptor().getChildren().forEach(child -> children.put(child.getUniqueId(), child));
        if (JupiterInternals.isTemplate(run.descriptor().getUniqueId())) {
            cases = new TemplateCases(run);
            return;
        }
        cases = null;
        run.execute(child -> {
            throw new IllegalStateException(run.descriptor() + " made a child that it did not announce: " + child);
        });
    }

    /** Whether it was neither skipped nor has failed, so that its children can run. */
    boolean isSound() {
        return run.isSound();
    }

    Optional<TemplateCases> cases() {
        return Optional.ofNullable(cases);
    }

    OpenContainer openChild(UniqueId id, Consumer<Outcome> verdict) {
        return new OpenContainer(child(id).begin(verdict));
    }

    /** Runs a test on this thread, with all the dynamic tests that it makes and that are selected. */
    Outcome runChild(UniqueId id, List<UniqueId> selection, Consumer<Outcome> verdict) {
        return runWhole(child(id).begin(verdict), selection);
    }

    Outcome close() throws InterruptedException {
        if (cases == null) {
            return run.end(List.of());
        }
        Optional<Throwable> breakdown = cases.close();
        Outcome outcome = run.end(List.of());
        return breakdown.map(Outcome::failed).orElse(outcome).withNotes(cases.drainNotes());
    }

    private NodeRun child(UniqueId id) {
        return run.child(
                (cases == null ? Optional.ofNullable(children.get(id)) : cases.take(id))
                        .orElseThrow(
                                () -> new IllegalStateException(
                                        "The container does not have the test " + id
                                                + ". The archive may hold an older copy of the test class, or lack a class that the test names")));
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
            return Identities.notRun(child);
        }
        try (Transcript transcript = Transcript.begin()) {
            return runWhole(parent.child(child).begin(verdict -> {}), selection).withNotes(transcript.notes());
        }
    }
}
