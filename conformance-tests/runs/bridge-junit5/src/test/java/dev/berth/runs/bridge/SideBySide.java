package dev.berth.runs.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.runs.common.Callers;
import java.io.IOException;
import java.net.URL;
import java.util.HashSet;
import java.util.Set;

/** One class of each kind, whichever runs first, finds the server of the other. */
final class SideBySide {
    private static final Set<String> PROCESSES = new HashSet<>();

    private SideBySide() {}

    static void requireOneServer(URL base) throws IOException {
        PROCESSES.add(Callers.ask(base, "pid"));
        assertThat(PROCESSES).hasSize(1);
    }
}
