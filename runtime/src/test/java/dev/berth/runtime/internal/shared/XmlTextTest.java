package dev.berth.runtime.internal.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class XmlTextTest {
    private static Element parsedElementWith(String text) throws Exception {
        String xml = "<a b=\"" + XmlText.escapeAttribute(text) + "\">" + XmlText.escape(text) + "</a>";
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement();
    }

    @ParameterizedTest(name = "{index}")
    @ValueSource(
            strings = {"", "<a b=\"c\">'&", "&amp; &#10;", "]]>", " a\tb\nc\r\nd\r ", "é€😀", "\u0085\u2028\u007F"})
    void aParserReadsTheSameTextBack(String text) throws Exception {
        Element element = parsedElementWith(text);

        assertThat(XmlText.canHold(text)).isTrue();
        assertThat(element.getTextContent()).isEqualTo(text);
        assertThat(element.getAttribute("b")).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 0x8, 0xB, 0xC, 0x1B, 0x1F, 0xD800, 0xDFFF, 0xFFFE, 0xFFFF})
    void whatXmlCannotHoldBecomesTheReplacementCharacter(int point) throws Exception {
        String text = "a" + Character.toString(point) + "b";
        Element element = parsedElementWith(text);

        assertThat(XmlText.canHold(text)).isFalse();
        assertThat(element.getTextContent()).isEqualTo("a\uFFFDb");
        assertThat(element.getAttribute("b")).isEqualTo("a\uFFFDb");
    }

    @Test
    void contentKeepsItsLinesReadable() {
        assertThat(XmlText.escape("a\n\tb")).isEqualTo("a\n\tb");
    }
}
