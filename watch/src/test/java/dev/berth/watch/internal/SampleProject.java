package dev.berth.watch.internal;

import static java.util.stream.Collectors.joining;

import dev.berth.support.lifecycle.Folders;
import dev.berth.watch.internal.shared.BuildTool;
import dev.berth.watch.internal.shared.model.ProjectModule;
import dev.berth.watch.internal.shared.model.ResourceFolder;
import dev.berth.watch.internal.shared.model.SourceSet;
import dev.berth.watch.internal.shared.model.TestFilter;
import dev.berth.watch.internal.shared.model.TestSuite;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A project of one module in a folder, which is built from nothing by plain javac. */
public final class SampleProject implements BuildTool {
    private static final List<Path> LIBRARIES = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .filter(entry ->
                    !entry.endsWith("test-classes") && !entry.toString().contains("surefire"))
            .toList();

    private final Path folder;
    private final String buildFolder;
    private List<Path> processorPath = List.of();
    private int builds;

    public SampleProject(Path folder) {
        this(folder, "target");
    }

    public SampleProject(Path folder, String buildFolder) {
        this.folder = folder;
        this.buildFolder = buildFolder;
    }

    /** Saves a class of the package {@code shop}. */
    public void saveClass(String set, String name, String code) {
        save("src/" + set + "/java/shop/" + name + ".java", """
                package shop;
                import static org.junit.jupiter.api.Assertions.*;
                import dev.berth.junit.*;
                import org.jboss.shrinkwrap.api.*;
                import org.jboss.shrinkwrap.api.spec.*;
                import org.junit.jupiter.api.*;
                """ + code);
    }

    public void save(String path, String text) {
        try {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.writeString(folder.resolve(path), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void useProcessors(Path location) {
        processorPath = List.of(location);
    }

    public int builds() {
        return builds;
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public List<Path> knownInputs() {
        return List.of(folder.resolve("src"), folder.resolve("pom.xml"));
    }

    public ProjectModule module() {
        SourceSet main = sourceSet("main", List.of());
        SourceSet test = sourceSet("test", List.of(main.output()));
        TestSuite suite = new TestSuite(
                test.output(),
                new TestFilter("*Test", List.of(), List.of()),
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
                folder,
                test.classPath(),
                Map.of(),
                Map.of(),
                Map.of(),
                false);
        return new ProjectModule(
                folder,
                folder.resolve(buildFolder),
                List.of(folder.resolve("pom.xml")),
                List.of(folder.resolve("src")),
                false,
                main,
                test,
                List.of(suite));
    }

    private SourceSet sourceSet(String name, List<Path> upstream) {
        Path output = folder.resolve(buildFolder + "/" + name);
        return new SourceSet(
                List.of(folder.resolve("src/" + name + "/java")),
                List.of(new ResourceFolder(folder.resolve("src/" + name + "/resources"), output, true)),
                output,
                folder.resolve(buildFolder + "/generated-" + name),
                Stream.of(List.of(output), upstream, LIBRARIES)
                        .flatMap(List::stream)
                        .toList(),
                processorPath,
                List.of("-g"),
                "");
    }

    @Override
    public Optional<List<ProjectModule>> build() throws IOException {
        builds++;
        ProjectModule module = module();
        Folders.delete(module.buildFolder());
        for (SourceSet set : module.sourceSets()) {
            Files.createDirectories(set.output());
            Folders.copy(Files.createDirectories(set.resources().get(0).source()), set.output(), path -> true);
            if (!compile(set)) {
                return Optional.empty();
            }
        }
        return Optional.of(List.of(module));
    }

    private boolean compile(SourceSet set) throws IOException {
        List<String> sources;
        try (Stream<Path> files = Files.walk(Files.createDirectories(set.roots().get(0)))) {
            sources = files.map(Path::toString)
                    .filter(name -> name.endsWith(".java"))
                    .toList();
        }
        List<String> arguments = new ArrayList<>(List.of(
                "-g",
                "-d",
                set.output().toString(),
                "-s",
                Files.createDirectories(set.generated()).toString(),
                "-cp",
                set.classPath().stream().map(Path::toString).collect(joining(File.pathSeparator))));
        processorPath.forEach(location -> arguments.addAll(List.of("-processorpath", location.toString())));
        arguments.addAll(sources);
        return sources.isEmpty()
                || ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) == 0;
    }
}
