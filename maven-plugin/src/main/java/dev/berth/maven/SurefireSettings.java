package dev.berth.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import dev.berth.spi.SettingType;
import dev.berth.watch.internal.shared.model.TestFilter;
import dev.berth.watch.internal.shared.model.TestSuite;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.resolver.filter.ScopeArtifactFilter;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;

/** What a run of Surefire would test, and in which JVM. */
record SurefireSettings(PluginRun run, MavenSession session, ToolchainManager toolchains) {
    private static final List<String> USUAL_INCLUDES =
            List.of("**/Test*.java", "**/*Test.java", "**/*Tests.java", "**/*TestCase.java");
    private static final Pattern LATE_PROPERTY = Pattern.compile("@\\{([^}]+)}");

    boolean isSkipped() {
        return Stream.of("skip", "skipTests", "skipExec").anyMatch(run::isOn);
    }

    /** @param platform the jars of JUnit that Surefire adds */
    TestSuite toSuite(List<Path> platform) throws IOException {
        MavenProject project = session.getCurrentProject();
        Path testClasses = run.path("testClassesDirectory").orElseThrow();
        List<Path> classPath = new ArrayList<>(
                List.of(testClasses, run.path("classesDirectory").orElseThrow()));
        project.getArtifacts().stream()
                .filter(artifact -> artifact.getArtifactHandler().isAddedToClasspath() && !isExcluded(artifact))
                .forEach(artifact -> classPath.add(artifact.getFile().toPath()));
        run.list("additionalClasspathElements").forEach(element -> classPath.add(run.toPath(element)));
        classPath.addAll(platform);
        return new TestSuite(
                testClasses,
                new TestFilter(patterns(), run.list("groups"), run.list("excludedGroups")),
                java(),
                run.path("workingDirectory").orElse(project.getBasedir().toPath()),
                classPath,
                run.map("environmentVariables"),
                properties(),
                entriesOf(new StringReader(run.map("properties").getOrDefault("configurationParameters", ""))),
                run.isOff("reuseForks"));
    }

    private boolean isExcluded(Artifact artifact) {
        String id = artifact.getGroupId() + ":" + artifact.getArtifactId() + ":" + artifact.getType() + ":";
        return run.list("classpathDependencyExcludes").stream()
                        .anyMatch(pattern -> id.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q") + ":.*"))
                || run.text("classpathDependencyScopeExclude")
                        .filter(scope -> new ScopeArtifactFilter(scope).include(artifact))
                        .isPresent();
    }

    private String patterns() throws IOException {
        if (run.isSet("test")) {
            return run.text("test").orElseThrow();
        }
        return Stream.concat(
                        patterns("includes", USUAL_INCLUDES).stream(),
                        patterns("excludes", List.of("**/*$*")).stream().map("!"::concat))
                .collect(joining(","));
    }

    private List<String> patterns(String parameter, List<String> usual) throws IOException {
        List<String> lines = new ArrayList<>(run.list(parameter));
        Optional<Path> file = run.path(parameter + "File");
        if (file.isPresent()) {
            lines.addAll(Files.readAllLines(file.get()));
        }
        List<String> patterns = lines.stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .flatMap(line -> Stream.of(line.split("\\s*,\\s*")))
                .toList();
        return patterns.isEmpty() ? usual : patterns;
    }

    private List<String> java() {
        List<String> command = new ArrayList<>(List.of(run.text("jvm")
                .or(this::javaOfToolchain)
                .orElse(Path.of(System.getProperty("java.home"), "bin", "java").toString())));
        if (!run.isOff("enableAssertions")) {
            command.add("-ea");
        }
        Properties late = session.getCurrentProject().getProperties();
        String line = LATE_PROPERTY
                .matcher(run.text("argLine").orElse(""))
                .replaceAll(name -> Matcher.quoteReplacement(late.getProperty(name.group(1), name.group())));
        // No report is made of the coverage, and JaCoCo keeps servers from staying warm.
        SettingType.ARGUMENTS.parse(line).stream()
                .filter(flag -> !flag.matches("-javaagent:.*jacoco.*"))
                .forEach(command::add);
        return command;
    }

    private Optional<String> javaOfToolchain() {
        Stream<Toolchain> chosen = run.isSet("jdkToolchain")
                ? toolchains.getToolchains(session, "jdk", run.map("jdkToolchain")).stream()
                : Stream.ofNullable(toolchains.getToolchainFromBuildContext("jdk", session));
        return chosen.findFirst().map(toolchain -> toolchain.findTool("java"));
    }

    /** The settings that could give Surefire other results than the watcher. */
    List<String> notHonoured() {
        return Stream.of(
                        "dependenciesToScan",
                        "additionalClasspathDependencies",
                        "includeJUnit5Engines",
                        "excludeJUnit5Engines",
                        "excludedEnvironmentVariables",
                        "suiteXmlFiles")
                .filter(run::isSet)
                .toList();
    }

    private Map<String, String> properties() throws IOException {
        Map<String, String> properties = new TreeMap<>(run.map("systemProperties"));
        Optional<Path> file = run.path("systemPropertiesFile").filter(Files::exists);
        if (file.isPresent()) {
            properties.putAll(entriesOf(new StringReader(Files.readString(file.get(), ISO_8859_1))));
        }
        properties.putAll(run.map("systemPropertyVariables"));
        if (!run.isOff("promoteUserPropertiesToSystemProperties")) {
            session.getUserProperties().forEach((name, value) -> properties.put(name.toString(), value.toString()));
        }
        properties.remove(WatchModelMojo.FOLDER);
        properties.put("basedir", session.getCurrentProject().getBasedir().getPath());
        properties.put(
                "localRepository",
                session.getRepositorySession().getLocalRepository().getBasedir().getPath());
        return properties;
    }

    private static Map<String, String> entriesOf(StringReader text) throws IOException {
        Properties properties = new Properties();
        properties.load(text);
        Map<String, String> entries = new TreeMap<>();
        properties.forEach((name, value) -> entries.put(name.toString(), value.toString()));
        return entries;
    }
}
