package dev.berth.migration.internal.tool;

import com.sun.source.util.JavacTask;
import dev.berth.spi.internal.shared.XmlParsers;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.xml.parsers.ParserConfigurationException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** OpenRewrite's parsers recover from errors, so the JDK's own say whether a file is whole. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    static Optional<String> inXml(String text) {
        try {
            XmlParsers.sax(false).parse(new InputSource(new StringReader(text)), new DefaultHandler());
            return Optional.empty();
        } catch (SAXParseException e) {
            return Optional.of("line " + e.getLineNumber() + ": " + e.getMessage());
        } catch (SAXException | IOException | ParserConfigurationException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    static Map<Path, String> inJava(Map<Path, String> sources) throws IOException {
        JavaCompiler compiler = javax.tools.ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IOException("The migration needs a JDK, but this Java has no compiler");
        }
        List<Source> units = sources.entrySet().stream()
                .map(source -> new Source(source.getKey(), source.getValue()))
                .toList();
        Map<Path, String> errors = new HashMap<>();
        DiagnosticListener<JavaFileObject> listener = problem -> {
            if (problem.getKind() == Diagnostic.Kind.ERROR && problem.getSource() instanceof Source source) {
                errors.putIfAbsent(
                        source.path, "line " + problem.getLineNumber() + ": " + problem.getMessage(Locale.ROOT));
            }
        };
        if (!units.isEmpty()) {
            ((JavacTask) compiler.getTask(
                            null, null, listener, List.of("-proc:none", "-Xmaxerrs", "1000000"), null, units))
                    .parse();
        }
        return errors;
    }

    private static final class Source extends SimpleJavaFileObject {
        private final Path path;
        private final String text;

        Source(Path path, String text) {
            super(path.toUri(), Kind.SOURCE);
            this.path = path;
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }
}
