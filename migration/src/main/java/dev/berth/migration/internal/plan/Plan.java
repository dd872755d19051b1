package dev.berth.migration.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.berth.migration.internal.build.BuildChange;
import dev.berth.migration.internal.build.GradleScript;
import dev.berth.migration.internal.build.Modules;
import dev.berth.migration.internal.build.Pom;
import dev.berth.migration.internal.classes.ClassEditor;
import dev.berth.migration.internal.classes.TestFile;
import dev.berth.migration.internal.text.Report;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.openrewrite.ExecutionContext;
import org.openrewrite.SourceFile;
import org.openrewrite.java.tree.J;
import org.openrewrite.text.PlainTextParser;
import org.openrewrite.xml.tree.Xml;

/** All that a migration will do: first the classes, since the build and the descriptors depend on which of them stay. */
public final class Plan {
    private final Report report = new Report();
    private final GradleScript gradle;
    private final ClassPlan classes;
    private final BuildPlan builds;
    private final DescriptorPlan descriptors;

    Plan(Project project) {
        Modules modules = project.modules();
        gradle = project.gradle();
        classes = new ClassPlan(project, modules, report);
        builds = new BuildPlan(project, modules, classes, report);
        descriptors = new DescriptorPlan(project, modules, classes, report);
        project.unread.forEach((file, reason) -> report.add(Report.Section.UNREAD, file, reason));
    }

    public Report report() {
        return report;
    }

    public List<? extends SourceFile> newFiles() {
        return descriptors.created();
    }

    public SourceFile applyTo(SourceFile source, ExecutionContext context) {
        TestFile moved = classes.moved.get(source.getSourcePath());
        BuildChange change = builds.changes.get(source.getSourcePath());
        if (moved != null && source instanceof J.CompilationUnit unit) {
            return ClassEditor.edit(unit, classes.families.servesContainerTests(moved), context);
        }
        if (source instanceof Xml.Document xml) {
            return change == null ? descriptors.edit(xml) : Pom.edit(xml, change, berthVersion());
        }
        return change == null
                ? source
                : PlainTextParser.convert(source).withText(gradle.edit(source.printAll(), change, berthVersion()));
    }

    private static String berthVersion() {
        try (InputStream in = requireNonNull(Plan.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
