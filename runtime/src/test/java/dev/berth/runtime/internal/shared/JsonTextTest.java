package dev.berth.runtime.internal.shared;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"", " a/b 'c' ~ ", "é\u00A0€日本", "😀"})
    void plainTextOnlyGetsQuotes(String text) {
        assertThat(JsonText.quote(text)).isEqualTo('"' + text + '"');
        assertThat(text.codePoints().filter(JsonText::troublesYaml)).isEmpty();
    }

    @Test
    void quotesBackslashesAndLineFeedsGetShortEscapes() {
        assertThat(JsonText.quote("\"a\\n\"\n")).isEqualTo("\"\\\"a\\\\n\\\"\\n\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0000", "0009", "000d", "001f"})
    void aControlCharacterIsEscaped(String hex) {
        assertThat(JsonText.quote(Character.toString(Integer.parseInt(hex, 16))))
                .isEqualTo("\"\\u" + hex + "\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"007f", "0085", "009f", "2028", "2029", "feff", "fffe", "ffff", "d800", "dfff"})
    void whatYamlWouldRefuseOrFoldIsEscaped(String hex) {
        int point = Integer.parseInt(hex, 16);

        assertThat(JsonText.troublesYaml(point)).isTrue();
        assertThat(JsonText.quote("a" + Character.toString(point) + "b")).isEqualTo("\"a\\u" + hex + "b\"");
    }
}
