package dev.berth.maven;

import dev.berth.watch.internal.shared.BuildTool;
import dev.berth.watch.internal.shared.model.ModelFile;
import dev.berth.watch.internal.shared.model.ProjectModule;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Builds the watched project in another Maven, since this one cannot read a changed POM. */
record WatchedBuild(MavenSession session, String version, PrintStream console) implements BuildTool {
    @Override
    public Path folder() {
        return Path.of(session.getExecutionRootDirectory());
    }

    @Override
    public List<Path> knownInputs() {
        List<Path> inputs = new ArrayList<>();
        for (MavenProject project : session.getProjects()) {
            inputs.addAll(List.of(
                    project.getFile().toPath(),
                    Path.of(project.getBuild().getSourceDirectory()),
                    Path.of(project.getBuild().getTestSourceDirectory())));
            File[] children =
                    project.getPackaging().equals("pom") ? project.getBasedir().listFiles(File::isDirectory) : null;
            Stream.concat(
                            Stream.of(project.getBasedir()),
                            Stream.ofNullable(children).flatMap(Stream::of))
                    .forEach(module -> Stream.of("pom.xml", "src")
                            .map(module.toPath()::resolve)
                            .forEach(inputs::add));
        }
        return inputs;
    }

    @Override
    public Optional<List<ProjectModule>> build() throws IOException, InterruptedException {
        console.println("Berth: building with Maven");
        // A temporary folder is its owner's alone, and the tests' properties may be secret.
        Path folder = Files.createTempDirectory(
                Files.createDirectories(
                        Path.of(session.getTopLevelProject().getBuild().getDirectory(), "berth", "watch")),
                "modules");
        try {
            if (!runMaven(folder)) {
                return Optional.empty();
            }
            List<ProjectModule> modules = new ArrayList<>();
            for (Path file : filesIn(folder)) {
                modules.add(ModelFile.read(file));
            }
            if (modules.isEmpty()) {
                console.println("Berth: no module of this build compiles Java");
                return Optional.empty();
            }
            return Optional.of(modules);
        } finally {
            for (Path file : filesIn(folder)) {
                Files.delete(file);
            }
            Files.delete(folder);
        }
    }

    private boolean runMaven(Path folder) throws IOException, InterruptedException {
        MavenCommand maven = new MavenCommand(session);
        List<String> arguments = new ArrayList<>(maven.selection());
        arguments.addAll(List.of(
                "--quiet",
                "-D" + WatchModelMojo.FOLDER + "=" + folder,
                "process-test-classes",
                "dev.berth:berth-maven-plugin:" + version + ":watch-model"));
        if (session.getRequest().isUpdateSnapshots()) {
            arguments.add("--update-snapshots");
        }
        ProcessBuilder builder = new ProcessBuilder(maven.with(arguments)).redirectErrorStream(true);
        builder.environment().merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (own, quick) -> quick + " " + own);
        Process process = builder.start();
        process.getOutputStream().close();
        // Maven's advice on how to run it again does not apply.
        process.inputReader()
                .lines()
                .map(line -> line.replaceAll("\u001B\\[0?m", ""))
                .filter(
                        line -> !line.matches(
                                "(\\[ERROR] ?)?((To see the full|Re-run Maven|For more information|After correcting|  mvn <|\\[Help|-> \\[Help).*)?"))
                .forEach(console::println);
        return process.waitFor() == 0;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
