package dev.berth.core.internal.descriptor;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.shared.util.Suggestions;
import dev.berth.spi.Setting;
import dev.berth.spi.Settings;
import java.util.List;
import java.util.Map;

/** Checks properties against the settings that are declared, and collects every mistake rather than the first. */
public final class SettingsBinder {

    private final Placeholders placeholders;
    private final List<String> problems;
    private final List<String> warnings;
    private final List<String> unknown;

    SettingsBinder(Placeholders placeholders, List<String> problems, List<String> warnings, boolean isTolerant) {
        this.unknown = isTolerant ? warnings : problems;
        this.placeholders = placeholders;
        this.problems = problems;
        this.warnings = warnings;
    }

    Settings bind(Settings base, String owner, List<Setting<?>> declared, Map<String, Value> properties) {
        Settings settings = base;
        for (Map.Entry<String, Value> property : properties.entrySet()) {
            Value value = property.getValue();
            try {
                String name = placeholders.resolve(new Value(property.getKey(), value.origin()));
                Setting<?> setting = declared.stream()
                        .filter(each -> each.isNamed(name))
                        .findFirst()
                        .orElse(null);
                if (setting == null) {
                    unknown.add(value.origin()
                            .says(owner + " has no property '" + name + "'. "
                                    + Suggestions.forName(
                                            name,
                                            declared.stream().map(Setting::name).toList())));
                } else if (setting.isIgnored()) {
                    warnings.add(value.origin().says(setting + " has no effect. " + setting.meaning()));
                } else {
                    settings = settings.with(setting, placeholders.resolve(value));
                }
            } catch (ConfigurationException e) {
                problems.add(String.valueOf(e.getMessage()));
            } catch (IllegalArgumentException e) {
                problems.add(value.origin().says(String.valueOf(e.getMessage())));
            }
        }
        return settings;
    }
}
