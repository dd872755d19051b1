package dev.berth.core.internal.descriptor;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.descriptor.Descriptor.ContainerEntry;
import dev.berth.core.internal.shared.util.Suggestions;
import dev.berth.spi.Adapter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Picks the adapter of a container from those on the class path. */
final class AdapterChoice {

    static final String PROPERTY = "adapter";

    private final Map<String, Adapter> adapters = new TreeMap<>();

    AdapterChoice(Iterable<Adapter> found) {
        for (Adapter adapter : found) {
            Adapter other = adapters.put(adapter.id(), adapter);
            if (other != null) {
                throw new ConfigurationException("Two adapters have the id '" + adapter.id() + "': "
                        + other.getClass().getName() + " and "
                        + adapter.getClass().getName() + ". Remove one");
            }
        }
    }

    private void requireAny() {
        if (adapters.isEmpty()) {
            throw new ConfigurationException(
                    "No adapter is on the class path. Add the test dependency dev.berth:berth-adapter-<server>-<mode> of the server to test in");
        }
    }

    List<String> ids() {
        return List.copyOf(adapters.keySet());
    }

    Adapter forUnconfiguredContainer() {
        requireAny();
        return only().orElseThrow(() -> new ConfigurationException(several() + " and no container is selected. Pass -D"
                + ContainerSelection.LAUNCH + "=" + ids().get(0) + ", or add to arquillian.xml: <container qualifier=\""
                + ids().get(0) + "\" default=\"true\"/>"));
    }

    Adapter forContainer(ContainerEntry container, Placeholders placeholders) {
        requireAny();
        Value property = container.configuration.get(PROPERTY);
        String id = property == null ? "" : placeholders.resolve(property);
        if (property != null && !id.isEmpty()) {
            return Optional.ofNullable(adapters.get(id))
                    .orElseThrow(() -> property.origin()
                            .error("no adapter '" + id + "' is on the class path. " + Suggestions.forName(id, ids())));
        }
        String qualifier = placeholders.resolve(container.qualifier);
        return Optional.ofNullable(adapters.get(qualifier))
                .or(this::only)
                .orElseThrow(() -> container
                        .qualifier
                        .origin()
                        .error(several() + ". Say which runs '" + qualifier + "' by adding to its <configuration>: "
                                + "<property name=\"adapter\">" + ids().get(0) + "</property>"));
    }

    private Optional<Adapter> only() {
        return adapters.size() == 1 ? adapters.values().stream().findFirst() : Optional.empty();
    }

    private String several() {
        return "Several adapters are on the class path (" + String.join(", ", ids()) + ")";
    }
}
