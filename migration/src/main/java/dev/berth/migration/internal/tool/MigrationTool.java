package dev.berth.migration.internal.tool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.berth.migration.MoveToBerth;
import dev.berth.migration.internal.text.Report;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import org.openrewrite.ExecutionContext;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.Result;
import org.openrewrite.SourceFile;
import org.openrewrite.internal.InMemoryLargeSourceSet;

/** Runs the recipe on a folder. Its arguments are that folder, and {@code --dry-run} to print a diff instead of writing. */
public final class MigrationTool implements ToolProvider {
    /** Gradle runs the tool in a JVM of its own. */
    public static void main(String[] arguments) {
        Charset console = Charset.defaultCharset();
        System.exit(new MigrationTool()
                .run(
                        new PrintWriter(System.out, true, console),
                        new PrintWriter(System.err, true, console),
                        arguments));
    }

    @Override
    public String name() {
        return "berth-migrate";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            migrate(Path.of(arguments[0]).toRealPath(), List.of(arguments).contains("--dry-run"), out);
            return 0;
        } catch (IOException e) {
            err.println(e.getClass() == IOException.class ? e.getMessage() : e.toString());
            return 1;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static void migrate(Path root, boolean isDryRun, PrintWriter out) throws IOException {
        ProjectFiles files = ProjectFiles.in(root);
        List<Throwable> failures = new ArrayList<>();
        List<String> report = new ArrayList<>();
        ExecutionContext context = new InMemoryExecutionContext(failures::add);
        Report.sendTo(report::add, context);
        Map<Path, String> changed = new TreeMap<>();
        for (Result result : new MoveToBerth()
                .run(new InMemoryLargeSourceSet(ProjectParser.parse(files)), context)
                .getChangeset()
                .getAllResults()) {
            SourceFile after = requireNonNull(result.getAfter());
            changed.put(after.getSourcePath(), after.printAll());
        }
        if (!failures.isEmpty()) {
            throw new IllegalStateException("The migration has failed, and has written nothing", failures.get(0));
        }
        changed.entrySet()
                .removeIf(file -> originalOf(file.getKey(), files).text().equals(file.getValue()));
        if (isDryRun) {
            changed.forEach((path, text) ->
                    out.print(Result.diff(originalOf(path, files).text(), text, path)));
        } else {
            write(root, changed, files);
        }
        report.forEach(out::println);
        out.println((isDryRun ? "Files that would change: " : "Files changed: ") + changed.size());
    }

    private static TextFile originalOf(Path path, ProjectFiles files) {
        return files.texts.getOrDefault(path, new TextFile("", UTF_8, false));
    }

    /** A project that is moved in part would not build, so all files are checked first. */
    private static void write(Path root, Map<Path, String> changed, ProjectFiles files) throws IOException {
        for (Path path : changed.keySet()) {
            if (Files.exists(root.resolve(path)) && !Files.isWritable(root.resolve(path))) {
                throw new IOException(path + " is read-only. Nothing has been changed");
            }
        }
        for (Map.Entry<Path, String> file : changed.entrySet()) {
            Path target = root.resolve(file.getKey());
            Files.createDirectories(requireNonNull(target.getParent()));
            Files.write(target, originalOf(file.getKey(), files).bytesOf(file.getValue()));
        }
    }
}
