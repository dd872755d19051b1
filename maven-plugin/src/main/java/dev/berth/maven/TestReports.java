package dev.berth.maven;

import dev.berth.core.internal.shared.matrix.Matrix;
import dev.berth.spi.internal.shared.XmlParsers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads the XML reports of Surefire and Failsafe. */
final class TestReports {
    private static final int MAX_DEPTH = 8;

    private TestReports() {}

    /** The reports of a project and its modules, each with the time when it was written. */
    static Map<Path, Long> below(Path project) throws IOException {
        try (Stream<Path> files = Files.find(
                project,
                MAX_DEPTH,
                (file, attributes) -> file.toString().replace('\\', '/').matches(".*-reports/TEST-[^/]*\\.xml"))) {
            return files.collect(
                    Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
        }
    }

    /** Where a name comes twice, a failure is what counts. */
    static void read(Path report, Map<String, Matrix.Cell> results) throws IOException {
        try {
            NodeList tests = XmlParsers.dom().parse(report.toFile()).getElementsByTagName("testcase");
            for (int index = 0; index < tests.getLength(); index++) {
                Element test = (Element) tests.item(index);
                String name = test.getAttribute("classname")
                        + (test.getAttribute("name").isEmpty() ? "" : "." + test.getAttribute("name"));
                results.merge(
                        name,
                        cellOf(test),
                        (first, second) -> first.verdict() == Matrix.Verdict.FAILED ? first : second);
            }
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(report + " is no test report: " + e.getMessage(), e);
        }
    }

    private static Matrix.Cell cellOf(Element test) {
        for (String kind : List.of("failure", "error")) {
            if (test.getElementsByTagName(kind).item(0) instanceof Element failure) {
                return new Matrix.Cell(
                        Matrix.Verdict.FAILED, failure.getAttribute("type") + ": " + failure.getAttribute("message"));
            }
        }
        return new Matrix.Cell(
                test.getElementsByTagName("skipped").getLength() > 0 ? Matrix.Verdict.SKIPPED : Matrix.Verdict.PASSED,
                "");
    }
}
