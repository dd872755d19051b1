package dev.berth.watch.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.berth.watch.internal.classes.Outputs;
import dev.berth.watch.internal.files.Change;
import dev.berth.watch.internal.shared.model.SourceSet;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Keeps the classes of one source set up to date. An edited file is compiled alone. All are compiled if a signature
 * or constant has changed, here or on the class path, or if an annotation processor may want to see them together.
 */
final class SourceSetCompiler {
    private final SourceSet set;
    private final Outputs outputs;
    private final PrintStream console;
    private final Processors processors;
    private final boolean isPossible;
    /** Edited since the last compilation that succeeded. */
    private final Set<Path> edited = new TreeSet<>();

    private boolean isWholeDue;
    private long ownSignature;
    private List<Long> otherSignatures;

    SourceSetCompiler(SourceSet set, Outputs outputs, PrintStream console) throws IOException {
        this.set = set;
        this.outputs = outputs;
        this.console = console;
        this.processors = new Processors(set);
        processors.areUsedBy(sourcesIn(set.roots()));
        this.isPossible = set.obstacle().isEmpty() && Javac.isPresent() && Javac.accepts(set.options());
        this.ownSignature = outputs.signatureOf(set.output());
        this.otherSignatures = signaturesOnClassPath();
    }

    boolean owns(Change change) {
        return change.name().endsWith(".java") && change.isInAny(set.roots());
    }

    void note(Change change) {
        edited.add(change.file());
        isWholeDue |= change.isRemoved();
    }

    QuickBuild.Result compile() throws IOException {
        isWholeDue |=
                !signaturesOnClassPath().equals(otherSignatures) || (!edited.isEmpty() && processors.areUsedBy(edited));
        if (edited.isEmpty() && !isWholeDue) {
            return QuickBuild.Result.BUILT;
        }
        if (!isPossible) {
            if (!set.obstacle().isEmpty()) {
                console.println("Berth: the quick compiler is not used, because of " + set.obstacle());
            }
            return QuickBuild.Result.NEEDS_THE_BUILD_TOOL;
        }
        if (!isWholeDue) {
            if (!replace(file -> edited.stream().anyMatch(source -> isMadeFrom(source, file)), edited)) {
                return QuickBuild.Result.FAILED;
            }
            isWholeDue = outputs.signatureOf(set.output()) != ownSignature;
        }
        if (isWholeDue && !compileAll()) {
            return QuickBuild.Result.FAILED;
        }
        edited.clear();
        isWholeDue = false;
        ownSignature = outputs.signatureOf(set.output());
        otherSignatures = signaturesOnClassPath();
        return QuickBuild.Result.BUILT;
    }

    /** The build tool would miss a change of a constant that was compiled here. */
    void discardIfStale() throws IOException {
        if (isWholeDue || !signaturesOnClassPath().equals(otherSignatures)) {
            replace(file -> !isResource(file), List.of());
        }
    }

    private boolean compileAll() throws IOException {
        // A processor refuses to write a source again that is among the inputs.
        if (processors.areUsedBy(edited)) {
            for (Path file : sourcesIn(List.of(set.generated()))) {
                Files.delete(file);
            }
        }
        return replace(file -> !isResource(file), sourcesIn(set.roots()));
    }

    private static List<Path> sourcesIn(List<Path> roots) throws IOException {
        Set<Path> sources = new TreeSet<>();
        for (Path root : roots.stream().filter(Files::isDirectory).toList()) {
            try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
                files.filter(file -> file.toString().endsWith(".java") && Files.isRegularFile(file))
                        .forEach(sources::add);
            }
        }
        return List.copyOf(sources);
    }

    private boolean replace(Predicate<Path> isStale, Collection<Path> sources) throws IOException {
        try {
            for (Path file : outputs.classesIn(set.output()).keySet().stream()
                    .filter(isStale)
                    .toList()) {
                Files.deleteIfExists(file);
            }
            return sources.isEmpty() || Javac.compile(set, sources, console);
        } finally {
            outputs.refresh();
        }
    }

    private boolean isMadeFrom(Path source, Path classFile) {
        Path folder = set.output().relativize(requireNonNull(classFile.getParent()));
        String sourceName = String.valueOf(source.getFileName());
        return set.roots().stream()
                        .anyMatch(
                                root -> root.resolve(folder).resolve(sourceName).equals(source))
                && (requireNonNull(outputs.classesIn(set.output()).get(classFile))
                                .sourceFile()
                                .equals(sourceName)
                        || String.valueOf(classFile.getFileName())
                                .replaceFirst("[$.].*", ".java")
                                .equals(sourceName));
    }

    private boolean isResource(Path classFile) {
        return set.resources().stream()
                .anyMatch(folder ->
                        Files.exists(folder.source().resolve(folder.target().relativize(classFile))));
    }

    private List<Long> signaturesOnClassPath() {
        return outputs.among(set.classPath()).stream()
                .filter(folder -> !folder.equals(set.output()))
                .map(outputs::signatureOf)
                .toList();
    }

    /** Compiles one source into a folder that nothing reads, so that the first edit finds the compiler loaded. */
    void warmUp(Path folder) throws IOException {
        Optional<Path> source = sourcesIn(set.roots()).stream().findFirst();
        if (isPossible && source.isPresent()) {
            List<String> options = Stream.concat(set.options().stream(), Stream.of("-proc:none"))
                    .toList();
            Javac.compile(
                    new SourceSet(
                            set.roots(), List.of(), folder, folder, set.classPath(), set.processorPath(), options, ""),
                    List.of(source.get()),
                    new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        }
    }
}
