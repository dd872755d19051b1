package dev.berth.watch.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.support.lifecycle.Folders;
import dev.berth.watch.internal.SampleProject;
import dev.berth.watch.internal.classes.Outputs;
import dev.berth.watch.internal.files.Snapshot;
import dev.berth.watch.internal.shared.model.ProjectModule;
import dev.berth.watch.internal.shared.model.SourceSet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuickBuildTest {
    private final ByteArrayOutputStream console = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private SampleProject project;
    private Snapshot inputs;
    private QuickBuild build;

    @BeforeEach
    void write() throws IOException {
        project = new SampleProject(folder);
        project.saveClass(
                "main", "Rates", "public class Rates { public static final int TAX = 19; int net() { return 1; } }");
        project.saveClass("main", "Till", "class Till { int tax() { return Rates.TAX; } class Drawer {} }");
        project.saveClass(
                "test", "TillTest", "class TillTest { @Timeout(Rates.TAX) void net() { new Rates().net(); } }");
        start();
    }

    private void start() throws IOException {
        List<ProjectModule> modules = project.build().orElseThrow();
        inputs = Snapshot.of(project.knownInputs());
        Outputs outputs = new Outputs(
                modules.get(0).sourceSets().stream().map(SourceSet::output).toList());
        build = new QuickBuild(modules, outputs, new PrintStream(console, true, UTF_8));
    }

    private QuickBuild.Result buildChanges() throws IOException {
        Snapshot before = inputs;
        inputs = inputs.again();
        return build.build(inputs.changesSince(before));
    }

    private void assertBuildsWhatACleanBuildDoes() throws IOException {
        assertThat(buildChanges()).as(console.toString(UTF_8)).isEqualTo(QuickBuild.Result.BUILT);
        SampleProject clean = new SampleProject(folder, "clean");
        project.module().main().processorPath().forEach(clean::useProcessors);
        clean.build().orElseThrow();
        assertThat(filesIn("target")).isEqualTo(filesIn("clean"));
    }

    private Map<String, Integer> filesIn(String name) throws IOException {
        Map<String, Integer> files = new TreeMap<>();
        for (Path file : Snapshot.of(List.of(folder.resolve(name))).files()) {
            files.put(folder.resolve(name).relativize(file).toString(), Arrays.hashCode(Files.readAllBytes(file)));
        }
        return files;
    }

    @Test
    void anEditedBodyIsCompiledAlone() throws IOException {
        Path other = Files.setLastModifiedTime(folder.resolve("target/main/shop/Till.class"), FileTime.fromMillis(0));

        project.saveClass(
                "main",
                "Rates",
                "public class Rates { public static final int TAX = 19; int net() { Runnable r = () -> {}; return 2; } }");

        assertBuildsWhatACleanBuildDoes();
        assertThat(Files.getLastModifiedTime(other).toMillis()).isZero();
    }

    @Test
    void aConstantReachesTheClassesThatHaveCopiedIt() throws IOException {
        project.saveClass(
                "main", "Rates", "public class Rates { public static final int TAX = 7; int net() { return 1; } }");
        assertBuildsWhatACleanBuildDoes();
    }

    @Test
    void theClassesOfRemovedCodeAreRemoved() throws IOException {
        project.saveClass("main", "Till", "class Till { int tax() { return Rates.TAX; } }");
        assertBuildsWhatACleanBuildDoes();
        Files.delete(folder.resolve("src/main/java/shop/Till.java"));
        assertBuildsWhatACleanBuildDoes();
    }

    @Test
    void anErrorInAnotherFileIsShownAndStandsUntilItIsMended() throws IOException {
        project.saveClass(
                "main", "Rates", "public class Rates { public static final int TAX = 19; int gross() { return 1; } }");
        assertThat(buildChanges()).isEqualTo(QuickBuild.Result.FAILED);
        assertThat(console.toString(UTF_8)).contains("TillTest.java:7", "net()");

        project.save("src/main/resources/note.txt", "something else");
        assertThat(buildChanges()).isEqualTo(QuickBuild.Result.FAILED);

        project.saveClass("test", "TillTest", "class TillTest {}");
        assertBuildsWhatACleanBuildDoes();
    }

    @Test
    void undoingAMistakeBringsTheClassesBack() throws IOException {
        Path source = folder.resolve("src/main/java/shop/Till.java");
        String sound = Files.readString(source);
        Files.writeString(source, sound + "}");
        assertThat(buildChanges()).isEqualTo(QuickBuild.Result.FAILED);

        Files.writeString(source, sound);
        assertBuildsWhatACleanBuildDoes();
    }

    @Test
    void resourcesAreCopiedAndRemoved() throws IOException {
        project.save("src/test/resources/data/rows.csv", "1");
        assertBuildsWhatACleanBuildDoes();
        Files.delete(folder.resolve("src/test/resources/data/rows.csv"));
        assertBuildsWhatACleanBuildDoes();
    }

    @Test
    void aProcessorSeesAllClassesTogether(@TempDir Path elsewhere) throws IOException {
        SampleProject processor = new SampleProject(elsewhere);
        processor.save("src/main/java/shop/Census.java", """
                package shop;
                @javax.annotation.processing.SupportedAnnotationTypes("*")
                public class Census extends javax.annotation.processing.AbstractProcessor {
                    private boolean isDone;
                    public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> found,
                            javax.annotation.processing.RoundEnvironment round) {
                        if (!isDone && round.getRootElements().toString().contains("shop.Rates")) {
                            isDone = true;
                            try (var out = processingEnv.getFiler().createSourceFile("Count").openWriter()) {
                                out.write("class Count { int classes = " + round.getRootElements().size() + "; }");
                            } catch (java.io.IOException e) {
                                throw new java.io.UncheckedIOException(e);
                            }
                        }
                        return false;
                    }
                }""");
        processor.save("src/main/resources/META-INF/services/javax.annotation.processing.Processor", "shop.Census");
        Path classes = Files.createDirectories(elsewhere.resolve("classes"));
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-d",
                        classes.toString(),
                        elsewhere.resolve("src/main/java/shop/Census.java").toString());
        Folders.copy(elsewhere.resolve("src/main/resources"), classes, path -> true);
        project.useProcessors(classes);
        start();

        project.saveClass("main", "Shelf", "class Shelf {}");

        assertBuildsWhatACleanBuildDoes();
        assertThat(folder.resolve("target/generated-main/Count.java")).content().contains("classes = 3");
    }
}
