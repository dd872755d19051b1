package dev.berth.migration.internal.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What the migration needs to know of a POM or a Gradle script.
 *
 * @param name the Maven artifact id, or empty
 * @param parent the artifact id of a Maven parent, or empty
 * @param managed the entries of {@code dependencyManagement}
 * @param texts the text of each profile, and under the empty name the text of the rest
 */
public record BuildFile(
        Path path,
        String name,
        String parent,
        List<Dependency> dependencies,
        List<Dependency> managed,
        Map<String, String> properties,
        Map<String, String> texts) {
    private static final Pattern LAUNCH =
            Pattern.compile("arquillian\\.launch(?:>\\s*|=|[\"']\\]?\\s*[,=:]\\s*[\"'])([\\w.${}-]+)");

    public static boolean isNamedLikeOne(Path file) {
        return String.valueOf(file.getFileName()).matches("pom\\.xml|build\\.gradle(\\.kts)?");
    }

    public boolean isPom() {
        return path.endsWith("pom.xml");
    }

    public Path folder() {
        return Objects.requireNonNullElse(path.getParent(), Path.of(""));
    }

    public boolean isAbove(Path file) {
        return path.getParent() == null || file.startsWith(folder());
    }

    public String textOf(String profile) {
        return texts.getOrDefault(profile, "");
    }

    /** Returns the container or group that a profile selects. */
    public Optional<String> launchOf(String profile) {
        return LAUNCH.matcher(textOf(profile))
                .results()
                .map(match -> match.group(1))
                .filter(value -> !value.contains("$"))
                .findFirst();
    }
}
