package dev.berth.core.internal.descriptor;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import dev.berth.core.internal.shared.plan.RunPlan.ContainerPlan;
import dev.berth.spi.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Applies the further properties that a test gives when it starts a container itself. */
public final class StartOverrides {
    private StartOverrides() {}

    /** Returns a copy of the plan, or throws an error that names each wrong property. */
    public static ContainerPlan applyTo(ContainerPlan plan, Map<String, String> overrides) {
        if (overrides.isEmpty()) {
            return plan;
        }
        Origin origin = new Origin("starting '" + plan.qualifier() + "'");
        Map<String, Value> values = new LinkedHashMap<>();
        overrides.forEach((name, text) -> values.put(name, new Value(text, origin)));
        List<String> problems = new ArrayList<>();
        Settings changed = new SettingsBinder(
                        new Placeholders(DescriptorEnvironment.ofThisJvm()), problems, new ArrayList<>(), false)
                .bind(plan.settings(), plan.adapter().id(), plan.adapter().settings(), values);
        if (!problems.isEmpty()) {
            throw new ConfigurationException(String.join("\n", problems));
        }
        return plan.withSettings(changed);
    }
}
