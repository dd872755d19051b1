package dev.berth.junit.internal.session;

import dev.berth.runtime.internal.shared.jupiter.JupiterInternals;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.platform.engine.UniqueId;

/** Counts the cases that Jupiter makes on the client, so that a container that has more is found out. */
public final class CaseCount {

    private final Map<UniqueId, Integer> highest = new ConcurrentHashMap<>();
    private final Map<UniqueId, String> inContainer = new ConcurrentHashMap<>();

    /** Takes the id of any node. */
    public void note(UniqueId id) {
        if (JupiterInternals.isCase(id)) {
            highest.merge(id.removeLastSegment(), JupiterInternals.numberOf(id), Math::max);
        }
    }

    /** A deployment may end between two cases, so only the template's end can tell whether the client has this one. */
    void noteInContainer(UniqueId id, String name) {
        inContainer.put(id, name);
    }

    /** Fails if a container has a case that the client has not made, of the templates at or below a node. */
    public void requireNoSurplus(UniqueId node) {
        List.copyOf(inContainer.keySet()).stream()
                .filter(id -> id.removeLastSegment().hasPrefix(node))
                .flatMap(id -> Stream.ofNullable(inContainer.remove(id))
                        .filter(name -> JupiterInternals.numberOf(id) > of(id.removeLastSegment())))
                .toList()
                .stream()
                .findFirst()
                .ifPresent(name -> {
                    throw RemoteCases.surplus(name);
                });
    }

    int of(UniqueId template) {
        return highest.getOrDefault(template, 0);
    }
}
