package dev.berth.watch.internal.compile;

import static java.util.Objects.requireNonNull;

import dev.berth.watch.internal.classes.Outputs;
import dev.berth.watch.internal.files.Change;
import dev.berth.watch.internal.shared.model.ProjectModule;
import dev.berth.watch.internal.shared.model.ResourceFolder;
import dev.berth.watch.internal.shared.model.SourceSet;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Does for changed files what the build tool would do, as far as that is to compile Java and to copy resources. */
public final class QuickBuild {
    /** How a build has ended. */
    public enum Result {
        BUILT,
        FAILED,
        NEEDS_THE_BUILD_TOOL
    }

    private final List<ProjectModule> modules;
    private final Outputs outputs;
    private final List<SourceSetCompiler> compilers = new ArrayList<>();

    /** Takes the modules in the order of the build, right after the build tool has built them. */
    public QuickBuild(List<ProjectModule> modules, Outputs outputs, PrintStream console) throws IOException {
        this.modules = modules;
        this.outputs = outputs;
        for (SourceSet set : sourceSets().toList()) {
            compilers.add(new SourceSetCompiler(set, outputs, console));
        }
    }

    private Stream<SourceSet> sourceSets() {
        return modules.stream().flatMap(module -> module.sourceSets().stream());
    }

    /** Builds these changes, and those that earlier calls could not. */
    public Result build(List<Change> changes) throws IOException {
        boolean isEnough = true;
        for (Change change : changes) {
            compilers.stream().filter(compiler -> compiler.owns(change)).forEach(compiler -> compiler.note(change));
            isEnough &= copy(change) && !feedsAGenerator(change);
        }
        outputs.refresh();
        Result result = isEnough ? Result.BUILT : Result.NEEDS_THE_BUILD_TOOL;
        for (SourceSetCompiler compiler : compilers) {
            result = result == Result.BUILT ? compiler.compile() : result;
        }
        if (result == Result.NEEDS_THE_BUILD_TOOL) {
            handOver(List.of());
        }
        return result;
    }

    /** Leaves some changes to the build tool, and removes what it would not know to be stale. */
    public void handOver(List<Change> changes) throws IOException {
        for (Change change : changes.stream().filter(Change::isRemoved).toList()) {
            copy(change);
        }
        outputs.refresh();
        for (SourceSetCompiler compiler : compilers) {
            compiler.discardIfStale();
        }
    }

    /** Empties the output folders, since the build tool would not notice that one of its settings has changed. */
    public void clean() throws IOException {
        for (Path file : outputs.snapshot().again().files()) {
            // An output folder elsewhere may also hold the user's own files.
            if (file.toString().endsWith(".class")
                    || modules.stream().map(ProjectModule::buildFolder).anyMatch(file::startsWith)) {
                Files.deleteIfExists(file);
            }
        }
        outputs.refresh();
    }

    /** Whether tests could find a file only where it lies, since nothing compiles or copies it. */
    public boolean isLeftInPlace(Change change) {
        return compilers.stream().noneMatch(compiler -> compiler.owns(change))
                && foldersOf(change).stream().noneMatch(ResourceFolder::isCopiedWhole);
    }

    private boolean feedsAGenerator(Change change) {
        return compilers.stream().noneMatch(compiler -> compiler.owns(change))
                && modules.stream()
                        .anyMatch(module -> module.generates()
                                && change.isInAny(module.inputFolders().toList()));
    }

    private List<ResourceFolder> foldersOf(Change change) {
        return sourceSets()
                .flatMap(set -> set.resources().stream())
                .filter(folder -> change.file().startsWith(folder.source()))
                .toList();
    }

    /** Returns whether that was all. */
    private boolean copy(Change change) throws IOException {
        boolean isDone = true;
        for (ResourceFolder folder : foldersOf(change)) {
            Path target = folder.targetOf(change.file());
            if (!Files.exists(change.file())) {
                Files.deleteIfExists(target);
            } else if (folder.isCopiedWhole()) {
                Files.createDirectories(requireNonNull(target.getParent()));
                Files.copy(change.file(), target, StandardCopyOption.REPLACE_EXISTING);
            }
            isDone &= folder.isCopiedWhole() && !hasRival(folder, target);
        }
        return isDone;
    }

    private boolean hasRival(ResourceFolder folder, Path target) {
        return sourceSets()
                .flatMap(set -> set.resources().stream())
                .filter(other -> !other.equals(folder) && target.startsWith(other.target()))
                .anyMatch(other ->
                        Files.exists(other.source().resolve(other.target().relativize(target))));
    }

    /** Loads the compiler before the first edit needs it. */
    public void warmUp() {
        try {
            compilers
                    .get(compilers.size() - 1)
                    .warmUp(modules.get(modules.size() - 1).buildFolder().resolve("berth/watch/warm-up"));
        } catch (IOException onlySlower) {
            // The first edit loads it.
        }
    }
}
