package dev.berth.spi.internal.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String MARK = "\uFEFF";
    private static final String TEXT = "name: Zoë – 5 € 日本 😀\r\n";

    private static String declaring(String encoding, String body) {
        return "<?xml version='1.0' encoding='" + encoding + "'?><a>" + body + "</a>";
    }

    private static byte[] mixed(String asUtf8, String asWindows) {
        return (new String(asUtf8.getBytes(UTF_8), ISO_8859_1) + new String(asWindows.getBytes(WINDOWS), ISO_8859_1))
                .getBytes(ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithAnyNumberOfMarks(String name) {
        Charset charset = Charset.forName(name);

        assertThat(TextDecoder.decode(TEXT.getBytes(charset))).isEqualTo(TEXT);
        assertThat(TextDecoder.decode((MARK + TEXT).getBytes(charset))).isEqualTo(TEXT);
        assertThat(TextDecoder.decode((MARK + MARK + TEXT).getBytes(charset))).isEqualTo(TEXT);
    }

    @Test
    void aLongRunOfMarksIsDropped() {
        assertThat(TextDecoder.decode((MARK.repeat(100_000) + TEXT).getBytes(UTF_8)))
                .isEqualTo(TEXT);
    }

    @Test
    void aMarkThatWasSavedAsLettersIsDropped() {
        assertThat(TextDecoder.decode(("ï»¿" + TEXT).getBytes(UTF_8))).isEqualTo(TEXT);
    }

    @Test
    void aMarkBeforeLegacyTextIsDropped() {
        assertThat(TextDecoder.decode(mixed(MARK, "Zoë née"))).isEqualTo("Zoë née");
    }

    @Test
    void aMarkWithinTheTextStays() {
        assertThat(TextDecoder.decode(("a" + MARK + "b").getBytes(UTF_8))).isEqualTo("a" + MARK + "b");
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-15, 5 € œuf", "ISO-8859-2, Łódź", "windows-1251, Привет", "koi8-r, Привет", "Shift_JIS, 日本語"})
    void aDeclaredLegacyEncodingIsUsed(String encoding, String body) {
        String text = declaring(encoding, body);
        byte[] bytes = text.getBytes(Charset.forName(encoding));

        assertThat(TextDecoder.decode(bytes)).isEqualTo(text);
        assertThat(TextDecoder.unknownEncodingOf(bytes)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "US-ASCII", "ISO-8859-1"})
    void aDeclarationThatOutlivedItsEditorGivesWayToWindows1252(String encoding) {
        String text = declaring(encoding, "Zoë – 5 €");

        assertThat(TextDecoder.decode(text.getBytes(WINDOWS))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "ISO-8859-1", "windows-1251", "no-such"})
    void validUtf8IsUtf8WhateverItDeclares(String encoding) {
        String text = declaring(encoding, TEXT);

        assertThat(TextDecoder.decode(text.getBytes(UTF_8))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"no-such", "-8", ":"})
    void anUnknownEncodingIsNamedOnlyIfTheBytesNeedIt(String encoding) {
        String text = declaring(encoding, "Zoë");

        assertThat(TextDecoder.unknownEncodingOf(text.getBytes(WINDOWS))).contains(encoding);
        assertThat(TextDecoder.unknownEncodingOf(text.getBytes(UTF_8))).isEmpty();
        assertThat(TextDecoder.unknownEncodingOf(text.getBytes(UTF_16))).isEmpty();
    }

    /** The bytes of É», of ß“ and of é, a no-break space and » each spell one character of UTF-8. */
    @ParameterizedTest
    @ValueSource(strings = {"«CAFÉ»", "«café\u00A0»", "«\u00A0café\u00A0»", "„Spaß“", "Zoë: café\u00A0»"})
    void windows1252IsNotTakenForUtf8ThatItSpellsByChance(String text) {
        assertThat(TextDecoder.decode(text.getBytes(WINDOWS))).isEqualTo(text);
    }

    @Test
    void bytesThatAreValidInBothEncodingsThroughoutAreUtf8() {
        byte[] bytes = "caf頻".getBytes(UTF_8);

        assertThat(bytes).isEqualTo("café\u00A0»".getBytes(WINDOWS));
        assertThat(TextDecoder.decode(bytes)).isEqualTo("caf頻");
    }

    @ParameterizedTest
    @CsvSource({"Zoë – 5 €, née", "Zoë, née à Orléans", "Łódź 日本 😀, café"})
    void eachStretchOfAMixedFileKeepsItsEncoding(String asUtf8, String asWindows) {
        assertThat(TextDecoder.decode(mixed(asUtf8, asWindows))).isEqualTo(asUtf8 + asWindows);
    }

    @ParameterizedTest
    @CsvSource({
        "'', ''",
        "61, a",
        "E9, é",
        "C3A9, é",
        "6100, a",
        "0061, a",
        "61000000, a",
        "00000061, a",
        "EFBBBF, ''",
        "FFFE, ''",
        "FEFF, ''",
        "FFFE0000, ''",
        "0000FEFF, ''",
        "FFFE6100, a"
    })
    void aTinyFileIsRead(String hex, String text) {
        assertThat(TextDecoder.decode(HexFormat.of().parseHex(hex))).isEqualTo(text);
    }
}
