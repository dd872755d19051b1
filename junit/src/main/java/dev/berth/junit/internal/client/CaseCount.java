package dev.berth.junit.internal.client;

import dev.berth.runtime.internal.jupiter.JupiterInternals;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.platform.engine.UniqueId;

/** Counts the cases that Jupiter makes on the client, so that a container that has more is found out. */
final class CaseCount {

    private final Map<UniqueId, Integer> highest = new ConcurrentHashMap<>();

    /** Takes the id of any node. */
    void note(UniqueId id) {
        if (JupiterInternals.isCase(id)) {
            highest.merge(id.removeLastSegment(), JupiterInternals.numberOf(id), Math::max);
        }
    }

    int of(UniqueId template) {
        return highest.getOrDefault(template, 0);
    }
}
