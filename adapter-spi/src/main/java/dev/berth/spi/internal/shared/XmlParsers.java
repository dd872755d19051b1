package dev.berth.spi.internal.shared;

import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.DefaultHandler;

/** Makes the JDK's own XML parsers, set up so that they read nothing but the document that they are given. */
public final class XmlParsers {
    private static final Map<String, Boolean> FEATURES = Map.of(
            XMLConstants.FEATURE_SECURE_PROCESSING,
            true,
            "http://xml.org/sax/features/external-general-entities",
            false,
            "http://xml.org/sax/features/external-parameter-entities",
            false,
            "http://apache.org/xml/features/nonvalidating/load-external-dtd",
            false);

    private XmlParsers() {}

    public static SAXParser sax(boolean knowsNamespaces) throws ParserConfigurationException, SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
        factory.setNamespaceAware(knowsNamespaces);
        for (Map.Entry<String, Boolean> feature : FEATURES.entrySet()) {
            factory.setFeature(feature.getKey(), feature.getValue());
        }
        SAXParser parser = factory.newSAXParser();
        parser.setProperty("http://xml.org/sax/properties/declaration-handler", new DtdLimits());
        return parser;
    }

    /** The parser knows namespaces, and throws its errors without printing them. */
    public static DocumentBuilder dom() throws ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        for (Map.Entry<String, Boolean> feature : FEATURES.entrySet()) {
            factory.setFeature(feature.getKey(), feature.getValue());
        }
        DocumentBuilder parser = factory.newDocumentBuilder();
        parser.setErrorHandler(new DefaultHandler());
        return parser;
    }

    /** The JDK's work grows with the square of these numbers, and it has no limit for either. */
    private static final class DtdLimits extends DefaultHandler2 {
        private static final int MAX_ENTITIES = 1000;
        private static final int MAX_DEFAULTS = 100;

        private final Map<String, Integer> defaultsByElement = new HashMap<>();
        private int entities;

        @Override
        public void internalEntityDecl(String name, String value) throws SAXException {
            if (++entities > MAX_ENTITIES) {
                throw new SAXException("the DTD declares more entities than the limit of " + MAX_ENTITIES);
            }
        }

        @Override
        public void attributeDecl(
                String element, String name, String type, @Nullable String mode, @Nullable String value)
                throws SAXException {
            if (value != null && defaultsByElement.merge(element, 1, Integer::sum) > MAX_DEFAULTS) {
                throw new SAXException(
                        "the DTD gives <" + element + "> more defaults than the limit of " + MAX_DEFAULTS);
            }
        }
    }
}
