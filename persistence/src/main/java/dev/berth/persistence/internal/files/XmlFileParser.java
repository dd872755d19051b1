package dev.berth.persistence.internal.files;

import dev.berth.spi.internal.shared.XmlParsers;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses XML with the JDK's own parser, which reads nothing but the file. */
public final class XmlFileParser {
    /** Knows where it is, and refuses what would have to be fetched. */
    public static class Handler extends DefaultHandler {
        private @Nullable Locator locator;

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void skippedEntity(String name) throws SAXException {
            throw new SAXParseException("the entity '" + name + "' is external, and is not read", locator);
        }

        protected int line() {
            return locator == null ? 0 : locator.getLineNumber();
        }
    }

    private XmlFileParser() {}

    public static void parse(TextFile file, Handler handler) {
        // The declaration must come first, and has done its job when the file was decoded.
        String text = file.text().replaceFirst("^(\\s*)<\\?xml\\s[^>\\n]*>", "$1");
        try {
            XmlParsers.sax(false).parse(new InputSource(new StringReader(text)), handler);
        } catch (SAXParseException e) {
            throw file.place().at(Math.max(0, e.getLineNumber())).wrong(String.valueOf(e.getMessage()));
        } catch (SAXException e) {
            throw file.place().at(Math.max(0, handler.line())).wrong(String.valueOf(e.getMessage()));
        } catch (ParserConfigurationException | IOException e) {
            throw file.place().wrong(e.toString());
        }
    }
}
