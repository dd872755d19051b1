package dev.berth.checks;

import static java.util.stream.Collectors.joining;

import dev.berth.core.internal.shared.plan.EngineSettings;
import dev.berth.core.internal.shared.plan.ProtocolSettings;
import dev.berth.spi.Adapter;
import dev.berth.spi.Setting;
import java.time.Duration;
import java.util.List;
import java.util.ServiceLoader;

/** Makes the reference of some settings from their declarations. */
final class SettingsTable {
    private SettingsTable() {}

    static List<Adapter> adapters() {
        return ServiceLoader.load(Adapter.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    static String of(String owner) {
        List<Setting<?>> settings = switch (owner) {
            case "engine" -> EngineSettings.ALL;
            case "protocol" -> ProtocolSettings.ALL;
            default ->
                adapters().stream()
                        .filter(adapter -> adapter.id().equals(owner))
                        .findFirst()
                        .orElseThrow()
                        .settings();
        };
        String ignored = settings.stream()
                .filter(Setting::isIgnored)
                .map(setting -> "| `" + setting + "` | " + setting.meaning() + " |\n")
                .collect(joining());
        return "| Property | Value | Default | Meaning |\n|---|---|---|---|\n"
                + settings.stream()
                        .filter(setting -> !setting.isIgnored())
                        .map(SettingsTable::row)
                        .collect(joining())
                + (ignored.isEmpty()
                        ? ""
                        : "\nThese are accepted with a warning, and have no effect:\n\n| Property | Why |\n|---|---|\n"
                                + ignored);
    }

    private static String row(Setting<?> setting) {
        String older = setting.olderNames().stream()
                .map(name -> " Also `" + name + "`.")
                .collect(joining());
        return "| `%s` | %s | %s | %s%s%s |\n"
                .formatted(
                        setting,
                        setting.type().description(),
                        setting.defaultValue().map(SettingsTable::text).orElse(""),
                        setting.meaning(),
                        setting.isSecret() ? " Never printed." : "",
                        older);
    }

    private static String text(Object value) {
        if (value instanceof List<?> words) {
            return words.stream().map(SettingsTable::text).collect(joining(" "));
        }
        return "`" + (value instanceof Duration duration ? duration.toSeconds() : value) + "`";
    }
}
