package dev.berth.core.internal.descriptor;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.Suggestions;
import dev.berth.spi.Setting;
import dev.berth.spi.Settings;
import java.util.List;
import java.util.Map;

/** Checks properties against the settings that are declared, and collects every mistake rather than the first. */
final class SettingsBinder {

    private final Placeholders placeholders;
    private final List<String> problems;
    private final List<String> warnings;

    SettingsBinder(Placeholders placeholders, List<String> problems, List<String> warnings) {
        this.placeholders = placeholders;
        this.problems = problems;
        this.warnings = warnings;
    }

    Settings bind(Settings base, String owner, List<Setting<?>> declared, Map<String, Value> properties) {
        Settings settings = base;
        for (Map.Entry<String, Value> property : properties.entrySet()) {
            Value value = property.getValue();
            try {
                Setting<?> setting = find(
                        owner,
                        declared,
                        placeholders.resolve(new Value(property.getKey(), value.origin())),
                        value.origin());
                if (setting.isIgnored()) {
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

    private static Setting<?> find(String owner, List<Setting<?>> declared, String name, Origin origin) {
        for (Setting<?> setting : declared) {
            if (setting.isNamed(name)) {
                return setting;
            }
        }
        List<String> names = declared.stream().map(Setting::name).toList();
        throw origin.error(owner + " has no property '" + name + "'. " + Suggestions.forName(name, names));
    }
}
