package dev.berth.support.lifecycle;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Content;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.internal.shared.XmlParsers;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apiguardian.api.API;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** A server's configuration file, to be changed before the server reads its private copy. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class XmlFile {
    private final Document document;

    private XmlFile(Document document) {
        this.document = document;
    }

    /** Reads a file, and nothing that it refers to. */
    public static XmlFile read(URI location) {
        return parse(new org.xml.sax.InputSource(location.toString()), location.toString());
    }

    /**
     * Reads the resources that are to be deployed.
     *
     * @throws DeploymentException if they are no XML
     */
    public static XmlFile of(Content.Resources resources) {
        try {
            return parse(
                    new org.xml.sax.InputSource(new StringReader(resources.xml().replaceFirst("^[\\s\uFEFF]+", ""))),
                    "line");
        } catch (ContainerException e) {
            throw new DeploymentException(String.valueOf(e.getMessage()), e.getCause());
        }
    }

    /** Returns the text, without a declaration. */
    public String text() {
        try {
            StringWriter text = new StringWriter();
            Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
            transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            transformer.transform(new DOMSource(root()), new StreamResult(text));
            return text.toString();
        } catch (TransformerException e) {
            throw new IllegalStateException(e);
        }
    }

    private static XmlFile parse(org.xml.sax.InputSource source, String location) {
        try {
            return new XmlFile(XmlParsers.dom().parse(source));
        } catch (SAXParseException e) {
            throw new ContainerException(
                    location + ":" + e.getLineNumber() + " is not well-formed XML: " + e.getMessage(), e);
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new ContainerException(location + " cannot be read: " + e, e);
        }
    }

    /** Returns the root element. */
    public Element root() {
        return document.getDocumentElement();
    }

    /** Returns the elements of a name, at any depth and in any namespace. */
    public List<Element> all(String name) {
        return within(root(), name);
    }

    /** Returns the elements of a name below the given one. */
    public static List<Element> within(Element parent, String name) {
        NodeList found = parent.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    /** Returns the first element of a name below the given one, adding it if there is none. */
    public static Element ensure(Element parent, String name) {
        return within(parent, name).stream().findFirst().orElseGet(() -> add(parent, name));
    }

    /** Adds an element in its parent's namespace, with attributes given as names and values in turn. */
    public static Element add(Element parent, String name, String... attributes) {
        Element child = parent.getOwnerDocument().createElementNS(parent.getNamespaceURI(), name);
        for (int index = 0; index < attributes.length; index += 2) {
            child.setAttribute(attributes[index], attributes[index + 1]);
        }
        parent.appendChild(child);
        return child;
    }

    /** Takes an element out of its document. */
    public static void remove(Element element) {
        element.getParentNode().removeChild(element);
    }

    /** Writes the file. */
    public void write(Path file) {
        try {
            Files.writeString(file, text());
        } catch (IOException e) {
            throw new ContainerException(file + " cannot be written: " + e, e);
        }
    }
}
