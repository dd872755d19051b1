package dev.berth.migration.internal.plan;

import dev.berth.migration.internal.build.BuildFile;
import dev.berth.migration.internal.build.GradleScript;
import dev.berth.migration.internal.build.Modules;
import dev.berth.migration.internal.build.Pom;
import dev.berth.migration.internal.classes.TestFile;
import dev.berth.migration.internal.classes.TestFileReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.ParseExceptionResult;
import org.openrewrite.SourceFile;
import org.openrewrite.java.tree.J;
import org.openrewrite.quark.Quark;
import org.openrewrite.tree.ParseError;
import org.openrewrite.xml.tree.Xml;

/** What the recipe has learnt of a project's files. */
public final class Project {
    final List<TestFile> javaFiles = new ArrayList<>();
    final Map<Path, Xml.Document> descriptors = new TreeMap<>();

    /** The text of each test source and test resource. */
    final Map<Path, String> testTexts = new TreeMap<>();

    final Map<Path, String> unread = new TreeMap<>();

    private final List<BuildFile> poms = new ArrayList<>();
    private final Map<Path, String> scripts = new TreeMap<>();
    private String catalog = "";
    private @Nullable Plan plan;

    public synchronized void learn(SourceFile source) {
        Path path = source.getSourcePath();
        if (source instanceof ParseError error) {
            learnUnread(error);
        } else if (source instanceof J.CompilationUnit unit) {
            javaFiles.add(TestFileReader.read(unit));
        } else if (BuildFile.isNamedLikeOne(path) && !isInSources(path)) {
            if (source instanceof Xml.Document pom) {
                poms.add(Pom.read(pom));
            } else {
                scripts.put(path, source.printAll());
            }
        } else if (source instanceof Xml.Document xml && xml.getRoot().getName().equals("arquillian")) {
            descriptors.put(path, xml);
        } else if (path.endsWith("libs.versions.toml")) {
            catalog = source.printAll();
        }
        if (isInSources(path) && !isInMainSources(path) && !(source instanceof Quark)) {
            testTexts.put(path, source.printAll());
        }
    }

    private void learnUnread(ParseError error) {
        Path path = error.getSourcePath();
        unread.put(
                path,
                error.getMarkers()
                        .findFirst(ParseExceptionResult.class)
                        .flatMap(result -> result.getMessage().lines().findFirst())
                        .map(line -> line.replaceFirst("^[\\w.]+Exception: ", ""))
                        .orElse(""));
        if (path.toString().endsWith(".java")) {
            javaFiles.add(TestFile.unparsed(path, error.getText()));
        } else if (BuildFile.isNamedLikeOne(path) && !isInSources(path)) {
            // Its module has no adapter then, and so its classes stay.
            poms.add(new BuildFile(path, "", "", List.of(), List.of(), Map.of(), Map.of()));
        }
    }

    public static boolean isInSources(Path path) {
        return ("/" + path).replace('\\', '/').contains("/src/");
    }

    public static boolean isInMainSources(Path path) {
        return ("/" + path).replace('\\', '/').contains("/src/main/");
    }

    GradleScript gradle() {
        return new GradleScript(catalog);
    }

    Modules modules() {
        GradleScript gradle = gradle();
        return new Modules(Stream.concat(
                        poms.stream(),
                        scripts.entrySet().stream().map(script -> gradle.read(script.getKey(), script.getValue())))
                .toList());
    }

    /** Decides, once all files are learnt. */
    public synchronized Plan plan() {
        if (plan == null) {
            plan = new Plan(this);
        }
        return plan;
    }
}
