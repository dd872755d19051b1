package dev.berth.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.migration.internal.descriptor.SettingNames;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The migration drops the properties that are not in its list, so that list must follow the adapters. */
class MigrationSettingsTest {
    @Test
    void listsWhatEachAdapterHonours() {
        assertThat(SettingsTable.adapters())
                .isNotEmpty()
                .allSatisfy(adapter -> assertThat(SettingNames.of(adapter.id()))
                        .as(adapter.id())
                        .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                        Stream.of("adapter"),
                                        adapter.settings().stream()
                                                .filter(setting -> !setting.isIgnored())
                                                .flatMap(setting -> Stream.concat(
                                                        Stream.of(setting.name()), setting.olderNames().stream())))
                                .toList()));
    }
}
