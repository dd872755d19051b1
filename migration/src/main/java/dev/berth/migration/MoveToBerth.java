package dev.berth.migration;

import dev.berth.migration.internal.plan.Project;
import dev.berth.migration.internal.text.Report;
import java.util.Collection;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.ScanningRecipe;
import org.openrewrite.SourceFile;
import org.openrewrite.Tree;
import org.openrewrite.TreeVisitor;

/**
 * Moves a project from Arquillian to Berth: its adapters, its descriptors, and the test classes that keep their meaning.
 * The recipe prints what has moved and what has stayed. It must see all modules in one run.
 */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class MoveToBerth extends ScanningRecipe<Project> {
    /** Called by OpenRewrite. */
    public MoveToBerth() {}

    @Override
    public String getDisplayName() {
        return "Move from Arquillian to Berth";
    }

    @Override
    public String getDescription() {
        return "Replaces Arquillian's adapters with Berth's, and converts Jupiter classes to `@BerthTest` where that keeps their meaning.";
    }

    @Override
    public Project getInitialValue(ExecutionContext context) {
        return new Project();
    }

    @Override
    public TreeVisitor<?, ExecutionContext> getScanner(Project project) {
        return forEachFile((source, context) -> {
            project.learn(source);
            return source;
        });
    }

    @Override
    public Collection<? extends SourceFile> generate(Project project, ExecutionContext context) {
        Report.listenerOf(context).accept(project.plan().report().toString());
        return project.plan().newFiles();
    }

    @Override
    public TreeVisitor<?, ExecutionContext> getVisitor(Project project) {
        return forEachFile((source, context) -> project.plan().applyTo(source, context));
    }

    private static TreeVisitor<?, ExecutionContext> forEachFile(
            BiFunction<SourceFile, ExecutionContext, SourceFile> step) {
        return new TreeVisitor<>() {
            @Override
            public @Nullable Tree visit(@Nullable Tree tree, ExecutionContext context) {
                return tree instanceof SourceFile source ? step.apply(source, context) : tree;
            }
        };
    }
}
