package dev.berth.maven;

import dev.berth.spi.internal.shared.XmlParsers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/** Shows a console's results as they arrive, and keeps them in a file for each class. */
record RemoteReports(Path folder, Log log) {
    /** Those of an earlier run would pass for this one's. */
    void deleteOld() throws IOException {
        try (DirectoryStream<Path> reports = Files.newDirectoryStream(Files.createDirectories(folder), "TEST-*.xml")) {
            for (Path report : reports) {
                Files.delete(report);
            }
        }
    }

    void read(InputStream answer) throws IOException, MojoFailureException {
        try {
            Transformer copier = TransformerFactory.newDefaultInstance().newTransformer();
            DOMResult parsed = new DOMResult();
            copier.transform(new SAXSource(showingProgress(), new InputSource(answer)), parsed);
            Element all = ((Document) parsed.getNode()).getDocumentElement();
            for (Element suite : named("testsuite", all)) {
                try (OutputStream file = Files.newOutputStream(folder.resolve(
                        "TEST-" + suite.getAttribute("name").replaceAll("[^\\p{L}\\p{N}_$.]", "_") + ".xml"))) {
                    copier.transform(new DOMSource(suite), new StreamResult(file));
                }
            }
            judge(all);
        } catch (TransformerException | SAXException | ParserConfigurationException e) {
            throw new IOException("the answer ends early, or is no report: " + e.getMessage(), e);
        }
    }

    private XMLReader showingProgress() throws SAXException, ParserConfigurationException {
        return new XMLFilterImpl(XmlParsers.sax(true).getXMLReader()) {
            @Override
            public void processingInstruction(String target, String result) {
                log.info("  " + result);
            }
        };
    }

    private void judge(Element all) throws MojoFailureException {
        int tests = named("testcase", all).size();
        List<Element> failures = named("failure", all);
        List<Element> errors = named("error", all);
        for (Element problem : Stream.concat(failures.stream(), errors.stream()).toList()) {
            Element test = (Element) problem.getParentNode();
            log.error(test.getAttribute("classname") + "." + test.getAttribute("name") + ": "
                    + problem.getAttribute("type") + ": " + problem.getAttribute("message"));
        }
        String totals = "Tests run: " + tests + ", Failures: " + failures.size() + ", Errors: " + errors.size()
                + ", Skipped: " + named("skipped", all).size();
        if (tests == 0 || !failures.isEmpty() || !errors.isEmpty()) {
            throw new MojoFailureException(totals + ". The reports are in " + folder);
        }
        log.info(totals);
    }

    private static List<Element> named(String tag, Element parent) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(at -> (Element) found.item(at))
                .toList();
    }
}
