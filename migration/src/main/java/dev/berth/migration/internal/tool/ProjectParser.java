package dev.berth.migration.internal.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.migration.internal.classes.TestFile;
import dev.berth.migration.internal.plan.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.openrewrite.ExecutionContext;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.Parser;
import org.openrewrite.SourceFile;
import org.openrewrite.java.JavaParser;
import org.openrewrite.text.PlainText;
import org.openrewrite.text.PlainTextParser;
import org.openrewrite.tree.ParseError;
import org.openrewrite.tree.ParsingExecutionContextView;
import org.openrewrite.xml.XmlParser;

/** Turns a project's files into OpenRewrite's trees. It needs no class path, so the project need not compile. */
final class ProjectParser {
    private final ExecutionContext context =
            ParsingExecutionContextView.view(new InMemoryExecutionContext()).setCharset(UTF_8);
    private final List<SourceFile> sources = new ArrayList<>();

    private ProjectParser() {}

    static List<SourceFile> parse(ProjectFiles files) throws IOException {
        ProjectParser parser = new ProjectParser();
        Map<Path, String> java = new TreeMap<>();
        files.unreadable.forEach((path, reason) -> parser.refuse(path, "", reason));
        files.texts.forEach((path, file) -> {
            if (path.toString().endsWith(".java")) {
                java.put(path, file.text());
            } else if (path.toString().endsWith(".xml")
                    && (ProjectFiles.isEditable(path) || file.text().contains("<arquillian"))) {
                parser.parseXml(path, file.text());
            } else {
                parser.sources.add(
                        PlainText.builder().sourcePath(path).text(file.text()).build());
            }
        });
        parser.parseJava(relevantAmong(java));
        return parser.sources;
    }

    private void parseXml(Path path, String text) {
        SyntaxErrors.inXml(text)
                .ifPresentOrElse(
                        error -> refuse(path, text, error),
                        () -> new XmlParser()
                                .parseInputs(List.of(inputOf(path, text)), null, context)
                                .forEach(sources::add));
    }

    /** The application's own classes matter only as supertypes of tests. */
    private static Map<Path, String> relevantAmong(Map<Path, String> java) {
        Map<Path, String> relevant = new TreeMap<>();
        Set<String> supertypes = new HashSet<>();
        int before = -1;
        while (relevant.size() > before) {
            before = relevant.size();
            java.forEach((path, text) -> {
                boolean matters = !Project.isInMainSources(path)
                        || text.contains(".arquillian.")
                        || supertypes.contains(String.valueOf(path.getFileName()));
                if (matters && relevant.put(path, text) == null) {
                    TestFile.wordsAfter("extends", text)
                            .forEach(name -> supertypes.add(name.replaceFirst(".*\\.", "") + ".java"));
                }
            });
        }
        return relevant;
    }

    private void parseJava(Map<Path, String> java) throws IOException {
        Map<Path, String> errors = SyntaxErrors.inJava(java);
        Map<String, List<Parser.Input>> bySourceFolder = new TreeMap<>();
        java.forEach((path, text) -> {
            if (errors.containsKey(path)) {
                refuse(path, text, errors.get(path));
            } else if (!path.endsWith("module-info.java")) {
                // Two modules may have classes of one name.
                bySourceFolder
                        .computeIfAbsent(path.toString().replaceFirst("src[/\\\\].*", ""), absent -> new ArrayList<>())
                        .add(inputOf(path, text));
            }
        });
        JavaParser parser = JavaParser.fromJavaVersion().build();
        for (List<Parser.Input> inputs : bySourceFolder.values()) {
            parser.reset().parseInputs(inputs, null, context).forEach(sources::add);
        }
    }

    private void refuse(Path path, String text, String reason) {
        sources.add(
                ParseError.build(new PlainTextParser(), inputOf(path, text), null, context, new IOException(reason)));
    }

    private static Parser.Input inputOf(Path path, String text) {
        return Parser.Input.fromString(path, text, UTF_8);
    }
}
