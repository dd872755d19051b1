package dev.berth.spi.internal.shared;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

class XmlParsersTest {
    @TempDir
    Path folder;

    private static InputSource source(String xml) {
        return new InputSource(new StringReader(xml));
    }

    private static Element domRootOf(String xml) throws Exception {
        return XmlParsers.dom().parse(source(xml)).getDocumentElement();
    }

    private static String saxTextOf(String xml) throws Exception {
        StringBuilder text = new StringBuilder();
        XmlParsers.sax(true).parse(source(xml), new DefaultHandler() {
            @Override
            public void characters(char[] characters, int start, int length) {
                text.append(characters, start, length);
            }
        });
        return text.toString();
    }

    private String uriOfFileWith(String text) throws IOException {
        return Files.writeString(folder.resolve("outside.txt"), text).toUri().toString();
    }

    @Test
    void anExternalEntityIsNotRead() throws Exception {
        String xml = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + uriOfFileWith("private") + "'>]><a>(&e;)</a>";

        assertThat(saxTextOf(xml)).isEqualTo("()");
        assertThat(domRootOf(xml).getTextContent()).isEqualTo("()");
    }

    @Test
    void anExternalDtdIsNotRead() throws Exception {
        String xml = "<!DOCTYPE a SYSTEM '" + uriOfFileWith("<!ENTITY e 'private'>") + "'><a>(&e;)</a>";

        assertThat(saxTextOf(xml)).isEqualTo("()");
        assertThat(domRootOf(xml).getTextContent()).isEqualTo("()");
    }

    @Test
    void anExternalParameterEntityIsNotRead() throws Exception {
        // The first declaration of an entity counts, so the file's would win.
        String xml = "<!DOCTYPE a [<!ENTITY % p SYSTEM '" + uriOfFileWith("<!ENTITY e 'private'>")
                + "'>%p;<!ENTITY e 'own'>]><a>&e;</a>";

        assertThat(saxTextOf(xml)).isEqualTo("own");
        assertThat(domRootOf(xml).getTextContent()).isEqualTo("own");
    }

    @Test
    void entitiesCannotMultiplyWithoutEnd() {
        StringBuilder dtd = new StringBuilder("<!ENTITY e0 'x'>");
        for (int level = 1; level <= 6; level++) {
            dtd.append("<!ENTITY e%d '%s'>".formatted(level, ("&e" + (level - 1) + ";").repeat(10)));
        }
        String xml = "<!DOCTYPE a [" + dtd + "]><a>&e6;</a>";

        assertThatThrownBy(() -> saxTextOf(xml)).hasMessageContaining("JAXP00010001");
        assertThatThrownBy(() -> domRootOf(xml)).hasMessageContaining("JAXP00010001");
    }

    @Test
    void saxTakesAThousandEntities() throws Exception {
        String xml = "<!DOCTYPE a [%s]><a>&e1;</a>";

        assertThat(saxTextOf(xml.formatted(numbered(1000, "<!ENTITY e@ 'x'>")))).isEqualTo("x");
        assertThatThrownBy(() -> saxTextOf(xml.formatted(numbered(1001, "<!ENTITY e@ 'x'>"))))
                .hasMessage("the DTD declares more entities than the limit of 1000");
    }

    @Test
    void saxTakesAHundredDefaultsForEachElement() throws Exception {
        String xml = "<!DOCTYPE a [%s]><a>x</a>";
        String allowed = numbered(100, "<!ATTLIST a d@ CDATA ''><!ATTLIST b d@ CDATA ''>")
                + numbered(500, "<!ATTLIST a i@ CDATA #IMPLIED>");

        assertThat(saxTextOf(xml.formatted(allowed))).isEqualTo("x");
        assertThatThrownBy(() -> saxTextOf(xml.formatted(allowed + "<!ATTLIST a more CDATA ''>")))
                .hasMessage("the DTD gives <a> more defaults than the limit of 100");
    }

    private static String numbered(int count, String declaration) {
        return IntStream.range(0, count)
                .mapToObj(at -> declaration.replace("@", String.valueOf(at)))
                .collect(joining());
    }

    @ParameterizedTest
    @CsvSource({"true, urn:x", "false, ''"})
    void saxKnowsNamespacesOnRequest(boolean knowsNamespaces, String expected) throws Exception {
        List<String> namespaces = new ArrayList<>();
        XmlParsers.sax(knowsNamespaces).parse(source("<x:a xmlns:x='urn:x'/>"), new DefaultHandler() {
            @Override
            public void startElement(String namespace, String name, String qualifiedName, Attributes attributes) {
                namespaces.add(namespace);
            }
        });

        assertThat(namespaces).containsExactly(expected);
    }

    @Test
    void domKnowsNamespacesAndThrowsItsErrors() throws Exception {
        assertThat(domRootOf("<x:a xmlns:x='urn:x'/>").getNamespaceURI()).isEqualTo("urn:x");
        assertThatThrownBy(() -> domRootOf("<a>")).isInstanceOf(SAXParseException.class);
    }
}
