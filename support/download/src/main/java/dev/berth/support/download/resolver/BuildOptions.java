package dev.berth.support.download.resolver;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The options of the user's build, as {@code MavenInvocation} has found them. */
@API(status = API.Status.INTERNAL)
public final class BuildOptions {
    private final Map<String, String> options;

    BuildOptions(Map<String, String> options) {
        this.options = options;
    }

    /** Returns whether a flag is set. */
    public boolean has(String name) {
        return Boolean.parseBoolean(options.get(name));
    }

    /** Returns a file or folder. */
    public Optional<Path> path(String name) {
        return Optional.ofNullable(options.get(name)).map(Path::of);
    }

    /** Returns the profiles or projects that a list switches on. */
    public List<String> included(String name) {
        return items(name)
                .filter(item -> !item.matches("[!-].*"))
                .map(item -> item.replaceFirst("^\\+?\\??", ""))
                .toList();
    }

    /** Returns the profiles or projects that a list switches off. */
    public List<String> excluded(String name) {
        return items(name)
                .filter(item -> item.matches("[!-].*"))
                .map(item -> item.replaceFirst("^.\\??", ""))
                .toList();
    }

    /** Returns what was defined with {@code -D}, which beats a POM. */
    public Properties userProperties() {
        Properties properties = new Properties();
        properties.putAll(under("user:"));
        return properties;
    }

    /** Returns the properties of Maven's JVM and its environment. */
    public Properties systemProperties() {
        Properties properties = new Properties();
        properties.putAll(under("system:"));
        properties.putAll(under("user:"));
        return properties;
    }

    Map<String, String> under(String prefix) {
        Map<String, String> found = new HashMap<>();
        options.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                found.put(name.substring(prefix.length()), value);
            }
        });
        return found;
    }

    Optional<Path> pathIn(String property) {
        return Optional.ofNullable(systemProperties().getProperty(property)).map(Path::of);
    }

    Path inUserHome(String name) {
        return Path.of(systemProperties().getProperty("user.home", ""), ".m2", name);
    }

    private Stream<String> items(String name) {
        return Stream.of(options.getOrDefault(name, "").split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty());
    }
}
