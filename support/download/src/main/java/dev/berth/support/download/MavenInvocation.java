package dev.berth.support.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.berth.spi.ContainerException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the Maven that runs the tests was told, on its command line and in {@code .mvn}. */
final class MavenInvocation {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]+)}");
    private static final String OF_EVERY_JVM = "(java|jdk|sun|os|user|file|line|path|native|std(in|out|err))\\..*";
    private static final String OF_THE_RUNNER = "(surefire|idea)\\..*|basedir|localRepository";

    private final MavenProcess process;
    private final Path project;
    private final Map<String, String> ownProperties;
    private final Path root;
    /** The first that has an option decides. */
    private final List<MavenArguments> arguments = new ArrayList<>();

    private final Map<String, String> system = new HashMap<>();
    private final Map<String, String> user = new HashMap<>();

    MavenInvocation(
            MavenProcess process, Path project, Map<String, String> ownProperties, Map<String, String> environment) {
        this.process = process;
        this.project = project;
        this.ownProperties = ownProperties;
        this.root = Optional.ofNullable(process.properties().get(MavenProcess.ROOT))
                .map(Path::of)
                .or(() -> upFrom(project)
                        .filter(folder -> Files.isDirectory(folder.resolve(".mvn")))
                        .findFirst())
                .orElse(project);
        MavenArguments config = MavenArguments.ofConfig(read("maven.config"));
        arguments.add(
                process.arguments().orElseGet(() -> MavenArguments.ofLine(environment.getOrDefault("MAVEN_ARGS", ""))));
        arguments.add(config);
        collectSystemProperties(environment);
        if (isMaven4()) {
            user.putAll(propertiesIn("maven.properties"));
            user.putAll(propertiesIn("maven-user.properties"));
        }
        user.putAll(config.properties());
        user.putAll(arguments.get(0).properties());
        user.replaceAll((name, value) -> expand(value));
        if (process.arguments().isEmpty()) {
            // Whatever started this JVM has handed on the user's -D options.
            ownProperties.forEach((name, value) -> {
                if (!name.matches(OF_EVERY_JVM + "|" + OF_THE_RUNNER)) {
                    user.put(name, value);
                }
            });
        }
    }

    static MavenInvocation ofThisBuild(Path project) {
        return new MavenInvocation(MavenProcess.find(), project, mapOf(System.getProperties()), System.getenv());
    }

    /** What Surefire's configuration adds to this JVM is not Maven's, and must not activate a profile. */
    private void collectSystemProperties(Map<String, String> environment) {
        environment.forEach((name, value) -> system.put("env." + name, value));
        ownProperties.forEach((name, value) -> {
            if (name.matches(OF_EVERY_JVM)) {
                system.put(name, value);
            }
        });
        system.putAll(MavenArguments.ofLine(read("jvm.config")).properties());
        system.putAll(process.properties());
        Stream.of(MavenProcess.ROOT, "session.rootDirectory", "project.rootDirectory")
                .forEach(name -> system.put(name, root.toString()));
        Path top = top().orElse(root);
        system.put("session.topDirectory", String.valueOf(Files.isRegularFile(top) ? top.getParent() : top));
    }

    /** The options by the names that {@code BuildOptions} knows, since only the JDK's types reach the resolver. */
    Map<String, String> options() {
        Map<String, String> options = new HashMap<>();
        Map.of(
                        "offline", has("-o", "--offline"),
                        "alsoMake", has("-am", "--also-make", "-amd", "--also-make-dependents"),
                        "argumentsKnown", process.arguments().isPresent())
                .forEach((name, isOn) -> options.put(name, isOn.toString()));
        file("-s", "--settings").ifPresent(file -> options.put("settings", file));
        file("-gs", "--global-settings")
                .or(() -> file("-is", "--install-settings"))
                .ifPresent(file -> options.put("globalSettings", file));
        file("-ps", "--project-settings")
                .or(() -> Optional.of(root.resolve(".mvn/settings.xml"))
                        .filter(file -> isMaven4() && Files.exists(file))
                        .map(Path::toString))
                .ifPresent(file -> options.put("projectSettings", file));
        options.put("profiles", all("-P", "--activate-profiles"));
        options.put("projects", all("-pl", "--projects"));
        options.put("root", root.toString());
        top().ifPresent(top -> options.put("top", top.toString()));
        // Surefire tells its forks where the local repository is.
        Optional.ofNullable(ownProperties.get("localRepository"))
                .or(() -> property("maven.repo.local").map(path -> locate(path).toString()))
                .ifPresent(folder -> options.put("localRepository", folder));
        system.forEach((name, value) -> options.put("system:" + name, value));
        user.forEach((name, value) -> options.put("user:" + name, value));
        return options;
    }

    /** The POM or folder that the build started with. */
    private Optional<Path> top() {
        return process.arguments()
                .map(line -> line.value("-f", "--file")
                        .map(this::locate)
                        .or(process::folder)
                        .orElse(root));
    }

    private boolean isMaven4() {
        return process.properties().containsKey(MavenProcess.MAIN_CLASS)
                || (process.arguments().isEmpty() && read("../pom.xml").contains("<modelVersion>4.1"));
    }

    private boolean has(String... names) {
        return arguments.stream().anyMatch(line -> line.has(names));
    }

    private String all(String shortName, String longName) {
        return arguments.stream()
                .flatMap(line -> line.values(shortName, longName).stream())
                .map(this::expand)
                .collect(joining(","));
    }

    private Optional<String> file(String shortName, String longName) {
        return arguments.stream()
                .flatMap(line -> line.value(shortName, longName).stream())
                .findFirst()
                .map(path -> locate(expand(path).strip()).toString());
    }

    /** A relative path starts where Maven was called. If that is unknown, it is the project's folder or one above. */
    private Path locate(String path) {
        return process.folder()
                .map(folder -> folder.resolve(path))
                .or(() -> Stream.concat(upFrom(project), Stream.of(root))
                        .map(folder -> folder.resolve(path))
                        .filter(Files::exists)
                        .findFirst())
                .orElseGet(() -> root.resolve(path))
                .normalize();
    }

    private String expand(String text) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(match ->
                        Matcher.quoteReplacement(property(match.group(1)).orElse(match.group())));
    }

    private Optional<String> property(String name) {
        return Optional.ofNullable(user.getOrDefault(name, system.get(name)));
    }

    private Map<String, String> propertiesIn(String name) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(read(name)));
        } catch (IOException | IllegalArgumentException e) {
            throw new ContainerException(root.resolve(".mvn/" + name) + " cannot be read: " + e, e);
        }
        return mapOf(properties);
    }

    private String read(String name) {
        Path file = root.resolve(".mvn").resolve(name);
        try {
            return Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", "") : "";
        } catch (IOException e) {
            throw new ContainerException(file + " cannot be read: " + e, e);
        }
    }

    private static Map<String, String> mapOf(Properties properties) {
        Map<String, String> map = new HashMap<>();
        properties.stringPropertyNames().forEach(name -> map.put(name, properties.getProperty(name, "")));
        return map;
    }

    private static Stream<Path> upFrom(Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent);
    }
}
