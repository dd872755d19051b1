package dev.berth.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {

    private static final Setting<Integer> PORT =
            Setting.of("port", SettingType.PORT, "A port.").withDefault(0);

    @Test
    void paddedTextIsReadAndBlankTextMeansTheDefault() {
        Settings settings = Settings.defaults().with(PORT, "\n  8080\n");
        assertThat(settings.get(PORT)).isEqualTo(8080);
        assertThat(settings.with(PORT, " ").get(PORT)).isZero();
        assertThat(settings.with(PORT, " ").isSet(PORT)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"eighty", "-1", "65536", "80.5"})
    void aWrongValueIsNamedWithWhatWasExpected(String text) {
        assertThatThrownBy(() -> Settings.defaults().with(PORT, text))
                .hasMessage("port must be a port from 0 to 65535, but is '" + text + "'");
    }

    @Test
    void aSecretAppearsNowhere() {
        Setting<Integer> pin = Setting.of("pin", SettingType.PORT, "A secret.").asSecret();
        assertThatThrownBy(() -> Settings.defaults().with(pin, "hunter2"))
                .hasMessageNotContaining("hunter2")
                .hasNoCause();
        assertThat(Settings.defaults().with(pin, "4711")).hasToString("Settings[pin]");
    }

    @Test
    void wordsAreReadInAnyLetterCase() {
        assertThat(SettingType.BOOLEAN.parse("TRUE")).isTrue();
        assertThat(SettingType.oneOf("SE", "EE").parse("ee")).isEqualTo("EE");
        assertThatThrownBy(() -> SettingType.BOOLEAN.parse("yes")).isInstanceOf(IllegalArgumentException.class);
    }
}
