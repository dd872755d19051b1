package dev.berth.junit.internal.client;

import dev.berth.runtime.internal.jupiter.JupiterInternals;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.engine.UniqueId;

/** Counts the cases that each template has on the client, so that the container can tell if it has more. */
final class CaseCount {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(CaseCount.class);

    private record Last(String segmentType, AtomicInteger number) {}

    private CaseCount() {}

    /** Notes a test for each template that it, or a class around it, is a case of. */
    static void note(ExtensionContext test) {
        test.getParent().ifPresent(parent -> {
            UniqueId.Segment segment = UniqueId.parse(test.getUniqueId()).getLastSegment();
            if (segment.getType().endsWith("-template-invocation")) {
                parent.getStore(NAMESPACE)
                        .getOrComputeIfAbsent(
                                parent.getUniqueId(),
                                id -> new Last(segment.getType(), new AtomicInteger()),
                                Last.class)
                        .number()
                        .accumulateAndGet(Integer.parseInt(segment.getValue().substring(1)), Math::max);
            }
            note(parent);
        });
    }

    /** The id that a further case would have, if the context is a template whose cases were all meant to run. */
    static Optional<UniqueId> firstMissing(ExtensionContext context) {
        return Optional.ofNullable(context.getStore(NAMESPACE).get(context.getUniqueId(), Last.class))
                .filter(last -> context.getExecutionException().isEmpty()
                        && JupiterInternals.pickedDynamicTests(context).isEmpty())
                .map(last -> UniqueId.parse(context.getUniqueId())
                        .append(last.segmentType(), "#" + (last.number().get() + 1)));
    }
}
