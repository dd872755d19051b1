package dev.berth.support.download;

import dev.berth.spi.SettingType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the Maven that runs the tests was told. A forked test JVM gets its properties, but not its options.
 *
 * @param arguments those of Maven's own process and of {@code .mvn/maven.config}
 */
record MavenInvocation(List<String> arguments) {
    static MavenInvocation ofThisBuild() {
        List<String> arguments = new ArrayList<>(Stream.iterate(
                        Optional.of(ProcessHandle.current()),
                        Optional::isPresent,
                        it -> it.flatMap(ProcessHandle::parent))
                .flatMap(process -> process.flatMap(it -> it.info().arguments()).stream())
                .map(List::of)
                .filter(words -> words.contains("org.codehaus.plexus.classworlds.launcher.Launcher"))
                .findFirst()
                .map(MavenInvocation::withoutJvmOptions)
                // Windows does not tell a process's arguments.
                .orElseGet(() -> words(System.getenv().getOrDefault("MAVEN_CMD_LINE_ARGS", ""))));
        new MavenInvocation(arguments)
                .property("maven.multiModuleProjectDirectory")
                .ifPresent(root -> arguments.addAll(configOf(Path.of(root))));
        return new MavenInvocation(List.copyOf(arguments));
    }

    private static List<String> withoutJvmOptions(List<String> words) {
        int main = words.indexOf("org.codehaus.plexus.classworlds.launcher.Launcher");
        return Stream.concat(
                        words.stream().skip(main + 1L),
                        words.stream().limit(main).filter(word -> word.startsWith("-D")))
                .toList();
    }

    private static List<String> configOf(Path root) {
        try {
            return words(Files.readString(root.resolve(".mvn/maven.config")).replaceAll("(?m)^#.*", ""));
        } catch (IOException none) {
            return List.of();
        }
    }

    private static List<String> words(String text) {
        try {
            return SettingType.ARGUMENTS.parse(text);
        } catch (IllegalArgumentException unclosedQuote) {
            return List.of(text.split("\\s+", -1));
        }
    }

    /** The options that steer Maven Resolver, by the names that {@code MavenResolver} knows. */
    Map<String, String> options() {
        Map<String, String> options = new HashMap<>();
        if (arguments.contains("-o") || arguments.contains("--offline")) {
            options.put("offline", "true");
        }
        value("-s", "--settings").map(this::file).ifPresent(file -> options.put("settings", file));
        value("-gs", "--global-settings").map(this::file).ifPresent(file -> options.put("globalSettings", file));
        value("-P", "--activate-profiles").ifPresent(ids -> options.put("profiles", ids));
        property("maven.home").ifPresent(home -> options.put("home", home));
        // Surefire tells its forks where the local repository is.
        Optional.ofNullable(System.getProperty("localRepository"))
                .or(() -> property("maven.repo.local").map(this::file))
                .ifPresent(folder -> options.put("localRepository", folder));
        return options;
    }

    /** A relative path starts where Maven was called, which is this module's folder or one above it. */
    private String file(String path) {
        return Stream.concat(
                        Stream.ofNullable(System.getenv("PWD")).map(Path::of),
                        Stream.iterate(Path.of("").toAbsolutePath(), Objects::nonNull, Path::getParent))
                .map(folder -> folder.resolve(path))
                .filter(Files::exists)
                .findFirst()
                .map(Path::toString)
                .orElse(path);
    }

    private Optional<String> property(String name) {
        return after("-D" + name + "=");
    }

    private Optional<String> value(String shortName, String longName) {
        return IntStream.range(1, arguments.size())
                .filter(index -> List.of(shortName, longName).contains(arguments.get(index - 1)))
                .mapToObj(arguments::get)
                .findFirst()
                .or(() -> after(longName + "="))
                .or(() -> after(shortName).map(value -> value.replaceFirst("^=", "")));
    }

    private Optional<String> after(String prefix) {
        return arguments.stream()
                .filter(word -> word.startsWith(prefix))
                .map(word -> word.substring(prefix.length()))
                .findFirst();
    }
}
