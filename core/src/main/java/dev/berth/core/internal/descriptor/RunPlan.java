package dev.berth.core.internal.descriptor;

import dev.berth.core.ConfigurationException;
import dev.berth.spi.Adapter;
import dev.berth.spi.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The selected part of the descriptor, fully checked: from here on nothing is wrong with the configuration. */
public record RunPlan(List<ContainerPlan> containers, String defaultContainer, Settings engine, List<String> warnings) {

    /** When a container runs. */
    public enum StartMode {
        SUITE,
        CLASS,
        MANUAL,
        CUSTOM
    }

    /** One selected container. */
    public record ContainerPlan(
            String qualifier, StartMode mode, Adapter adapter, Settings settings, Settings protocol) {

        /** Returns a copy with further properties, as a test gives them when it starts a container itself. */
        public ContainerPlan withOverrides(Map<String, String> overrides) {
            Origin origin = new Origin("starting '" + qualifier + "'");
            Map<String, Value> values = new LinkedHashMap<>();
            overrides.forEach((name, text) -> values.put(name, new Value(text, origin)));
            List<String> problems = new ArrayList<>();
            Settings changed = new SettingsBinder(
                            new Placeholders(Surroundings.ofThisJvm()), problems, new ArrayList<>())
                    .bind(settings, adapter.id(), adapter.settings(), values);
            if (!problems.isEmpty()) {
                throw new ConfigurationException(String.join("\n", problems));
            }
            return new ContainerPlan(qualifier, mode, adapter, changed, protocol);
        }
    }
}
