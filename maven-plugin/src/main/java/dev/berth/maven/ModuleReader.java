package dev.berth.maven;

import static java.util.Objects.requireNonNullElse;

import dev.berth.watch.internal.shared.model.ProjectModule;
import dev.berth.watch.internal.shared.model.ResourceFolder;
import dev.berth.watch.internal.shared.model.SourceSet;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Build;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Describes the current module of a build, which has been compiled, to the watcher. */
final class ModuleReader {
    private static final String COMPILE = "maven-compiler-plugin:compile";
    private static final String TEST_COMPILE = "maven-compiler-plugin:testCompile";
    private static final String SUREFIRE = "maven-surefire-plugin:test";

    /** These change neither classes nor resources, or do what the watcher does. */
    private static final Pattern UNDERSTOOD = Pattern.compile(
            "maven-compiler-plugin:.*|maven-resources-plugin:(resources|testResources)|maven-dependency-plugin:(properties|analyze.*)"
                    + "|(maven-(enforcer|checkstyle|pmd)|(jacoco|spotless|spotbugs|build-helper|flatten|license)-maven)-plugin:.*");

    private final MavenSession session;
    private final MavenProject project;
    private final List<PluginRun> plan;
    private final Artifacts artifacts;

    /** @param plan the goals up to the phase {@code test} */
    ModuleReader(MavenSession session, List<PluginRun> plan, Artifacts artifacts) {
        this.session = session;
        this.project = session.getCurrentProject();
        this.plan = plan;
        this.artifacts = artifacts;
    }

    /** Returns nothing for a module that compiles nothing, such as a parent. */
    Optional<ProjectModule> read(SuiteReader suites) throws IOException, DependencyResolutionRequiredException {
        if (runsOf(COMPILE).isEmpty() && runsOf(TEST_COMPILE).isEmpty()) {
            return Optional.empty();
        }
        Build build = project.getBuild();
        Path folder = project.getBasedir().toPath();
        return Optional.of(new ProjectModule(
                folder,
                Path.of(build.getDirectory()),
                buildFiles(),
                Stream.concat(Stream.of(folder.resolve("src")), webFolder().stream())
                        .toList(),
                others().anyMatch(run -> !run.phase().matches("validate|initialize"))
                        || enclosingResources().findAny().isPresent(),
                sourceSet(
                        false,
                        project.getCompileSourceRoots(),
                        project.getResources(),
                        build.getOutputDirectory(),
                        project.getCompileClasspathElements()),
                sourceSet(
                        true,
                        project.getTestCompileSourceRoots(),
                        project.getTestResources(),
                        build.getTestOutputDirectory(),
                        project.getTestClasspathElements()),
                suites.read(runsOf(SUREFIRE), isModular())));
    }

    private List<PluginRun> runsOf(String name) {
        return plan.stream().filter(run -> run.name().equals(name)).toList();
    }

    private Stream<PluginRun> others() {
        return plan.stream()
                .filter(run -> !run.phase().equals("test")
                        && !UNDERSTOOD.matcher(run.name()).matches());
    }

    /** The POMs of all modules count, since one of them may list a new module. */
    private List<Path> buildFiles() {
        Stream<Path> poms = session.getProjects().stream()
                .filter(each -> each.equals(project) || each.getPackaging().equals("pom"))
                .flatMap(each -> Stream.iterate(each, Objects::nonNull, MavenProject::getParent))
                .flatMap(each -> Stream.ofNullable(each.getFile()))
                .map(File::toPath);
        Stream<Path> namedResources = enclosingResources()
                .flatMap(resource -> resource.getIncludes().stream()
                        .filter(name -> !name.matches(".*[*?].*"))
                        .map(sourceOf(resource)::resolve));
        Stream<Path> ofSurefire = runsOf(SUREFIRE).stream()
                .flatMap(run -> Stream.of("systemPropertiesFile", "includesFile", "excludesFile")
                        .flatMap(name -> run.path(name).stream()));
        return Stream.of(
                        poms,
                        ofSurefire,
                        namedResources,
                        project.getBuild().getFilters().stream()
                                .map(project.getBasedir().toPath()::resolve))
                .flatMap(files -> files)
                .filter(file -> !file.startsWith(project.getBuild().getDirectory()))
                .distinct()
                .toList();
    }

    private Optional<Path> webFolder() {
        return Optional.ofNullable(
                        project.getGoalConfiguration("org.apache.maven.plugins", "maven-war-plugin", null, null))
                .map(configuration -> configuration.getChild("warSourceDirectory"))
                .map(Xpp3Dom::getValue)
                .map(project.getBasedir().toPath()::resolve);
    }

    private SourceSet sourceSet(
            boolean isTest, List<String> roots, List<Resource> resources, String output, List<String> classPath) {
        List<PluginRun> runs = runsOf(isTest ? TEST_COMPILE : COMPILE);
        Optional<CompilerSettings> compiler = runs.stream().findFirst().map(run -> new CompilerSettings(run, isTest));
        Path generated = compiler.flatMap(CompilerSettings::generatedSources)
                .orElse(Path.of(project.getBuild().getDirectory(), "generated-sources", "annotations"));
        Optional<String> obstacle = Optional.of("a number of compilations other than one")
                .filter(reason -> runs.size() != 1)
                .or(() -> compiler.flatMap(CompilerSettings::obstacle))
                .or(() -> others().filter(run -> run.phase().matches("(test-)?compile|process-(test-)?classes")
                                || run.name().contains("toolchain"))
                        .map(PluginRun::name)
                        .findFirst())
                .or(() -> Optional.of("module-info.java").filter(name -> isModular()));
        return new SourceSet(
                roots.stream()
                        .map(Path::of)
                        .filter(root -> !root.equals(generated))
                        .toList(),
                resources.stream()
                        .filter(resource -> !enclosesBuildFolder(resource))
                        .map(resource -> folderOf(resource, Path.of(output)))
                        .toList(),
                Path.of(output),
                generated,
                classPath.stream().map(Path::of).toList(),
                compiler.filter(any -> obstacle.isEmpty())
                        .map(settings -> settings.processorPath(artifacts))
                        .orElse(List.of()),
                compiler.map(CompilerSettings::options).orElse(List.of()),
                obstacle.orElse(""));
    }

    private boolean isModular() {
        return Stream.of(
                        project.getBuild().getOutputDirectory(),
                        project.getBuild().getTestOutputDirectory())
                .anyMatch(output -> Files.exists(Path.of(output, "module-info.class")));
    }

    /** Such a folder, which is named for a licence file or the like, changes with every build and cannot be watched. */
    private boolean enclosesBuildFolder(Resource resource) {
        return Path.of(project.getBuild().getDirectory()).startsWith(sourceOf(resource));
    }

    private Stream<Resource> enclosingResources() {
        return Stream.concat(project.getResources().stream(), project.getTestResources().stream())
                .filter(this::enclosesBuildFolder);
    }

    private Path sourceOf(Resource resource) {
        return project.getBasedir().toPath().resolve(resource.getDirectory()).normalize();
    }

    private ResourceFolder folderOf(Resource resource, Path output) {
        return new ResourceFolder(
                sourceOf(resource),
                output.resolve(requireNonNullElse(resource.getTargetPath(), "")).normalize(),
                !resource.isFiltering()
                        && resource.getIncludes().isEmpty()
                        && resource.getExcludes().isEmpty());
    }
}
