package dev.berth.core.internal.descriptor;

import static java.util.Objects.requireNonNull;

import dev.berth.core.ConfigurationException;
import dev.berth.spi.internal.shared.XmlParsers;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Turns XML into {@link Element}s, reading nothing but the file itself. */
final class XmlParser extends DefaultHandler {

    private static final int MAX_DEPTH = 64;
    private static final int MAX_IMPLIED_NODES = 10_000;

    /** Also matches one that does not end, so that the search does not start again within it. */
    private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s[^>]*+>?");

    private record Open(Map<String, String> attributes, StringBuilder text, List<Element> children, Origin origin) {}

    private final String fileName;
    private final Deque<Open> open = new ArrayDeque<>();
    private @Nullable Locator locator;
    private @Nullable Element root;

    /** Only entities and defaults can make more elements and attributes than the file has characters. */
    private int nodesLeft;

    private XmlParser(ConfigurationFile file) {
        this.fileName = file.name();
        this.nodesLeft = file.text().length() + MAX_IMPLIED_NODES;
    }

    static Element parse(ConfigurationFile file) {
        if (file.text().isBlank()) {
            throw Origin.line(file.name(), 1).error("the file is empty; delete it or write <arquillian/>");
        }
        XmlParser handler = new XmlParser(file);
        try {
            newParser().parse(new InputSource(new StringReader(withoutDeclaration(file.text()))), handler);
            return requireNonNull(handler.root);
        } catch (SAXParseException e) {
            throw Origin.line(file.name(), Math.max(1, e.getLineNumber()))
                    .error("this is not well-formed XML: " + e.getMessage());
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new ConfigurationException(handler.here().says("cannot be parsed: " + e.getMessage()), e);
        }
    }

    /** The text is decoded already, and without the declaration it does not matter what stands before it. */
    private static String withoutDeclaration(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        if (!declaration.find()
                || !declaration.group().endsWith(">")
                || text.lastIndexOf("<![CDATA[", declaration.start()) >= 0) {
            return text;
        }
        return declaration.replaceFirst(declaration.group().replaceAll("[^\r\n]", ""));
    }

    private static SAXParser newParser() throws ParserConfigurationException, SAXException {
        SAXParser parser = XmlParsers.sax(true);
        parser.setProperty("jdk.xml.totalEntitySizeLimit", String.valueOf(ConfigurationFile.MAX_BYTES));
        return parser;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes) {
        if (open.size() == MAX_DEPTH) {
            throw here().error("elements are nested deeper than the limit of " + MAX_DEPTH);
        }
        nodesLeft -= 1 + attributes.getLength();
        if (nodesLeft < 0) {
            throw here().error("the DTD adds more elements and attributes than the limit of " + MAX_IMPLIED_NODES);
        }
        Map<String, String> own = new LinkedHashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            if (attributes.getURI(i).isEmpty()) {
                own.put(attributes.getLocalName(i), attributes.getValue(i));
            }
        }
        open.push(new Open(own, new StringBuilder(), new ArrayList<>(), here()));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().text().append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String name, String qualifiedName) {
        Open closed = open.pop();
        Element element = new Element(
                namespace, name, closed.attributes(), closed.text().toString(), closed.children(), closed.origin());
        if (open.isEmpty()) {
            root = element;
        } else {
            open.element().children().add(element);
        }
    }

    @Override
    public void skippedEntity(String name) {
        throw here().error("the external entity '" + name + "' is not read; write its text into the file");
    }

    private Origin here() {
        return Origin.line(fileName, locator == null ? 1 : locator.getLineNumber());
    }
}
