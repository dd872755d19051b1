package dev.berth.junit.internal.client;

import dev.berth.runtime.internal.jupiter.JupiterInternals;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.platform.engine.UniqueId;

/** Counts the cases that Jupiter makes on the client, so that a container that has more is found out. */
final class CaseCount {

    private final Map<UniqueId, Integer> highest = new ConcurrentHashMap<>();
    private final Map<UniqueId, String> inContainer = new ConcurrentHashMap<>();

    /** Takes the id of any node. */
    void note(UniqueId id) {
        if (JupiterInternals.isCase(id)) {
            highest.merge(id.removeLastSegment(), JupiterInternals.numberOf(id), Math::max);
        }
    }

    /** A deployment may end between two cases, so only the template's end can tell whether the client has this one. */
    void noteInContainer(UniqueId id, String name) {
        inContainer.put(id, name);
    }

    /** The name of a case that a container has and the client has not made, of the templates at or below a node. */
    Optional<String> takeSurplus(UniqueId node) {
        return List.copyOf(inContainer.keySet()).stream()
                .filter(id -> id.removeLastSegment().hasPrefix(node))
                .flatMap(id -> Stream.ofNullable(inContainer.remove(id))
                        .filter(name -> JupiterInternals.numberOf(id) > of(id.removeLastSegment())))
                .toList()
                .stream()
                .findFirst();
    }

    int of(UniqueId template) {
        return highest.getOrDefault(template, 0);
    }
}
