package dev.berth.migration.internal.build;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The build files of a project, and which inherits from which. */
public final class Modules {
    private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

    /** An adapter, with the file that declares it. */
    public record AdapterUse(BuildFile file, Dependency dependency, Server server) {
        public boolean isBerths() {
            return dependency.group().equals(Dependency.BERTH);
        }

        public boolean isToBeReplaced() {
            return !isBerths() && server != Server.OTHER;
        }
    }

    private final List<BuildFile> files;
    private final Map<String, List<BuildFile>> byName;

    public Modules(List<BuildFile> files) {
        this.files = files;
        this.byName = files.stream().collect(groupingBy(BuildFile::name));
    }

    public List<BuildFile> all() {
        return files;
    }

    /** Returns the build files of the nearest folder above a file. A module may have one for each build tool. */
    public List<BuildFile> owning(Path file) {
        List<BuildFile> above =
                files.stream().filter(each -> each.isAbove(file)).toList();
        int depth = above.stream()
                .mapToInt(each -> each.path().getNameCount())
                .max()
                .orElse(0);
        return above.stream()
                .filter(each -> each.path().getNameCount() == depth)
                .toList();
    }

    /** Returns a build file and those that it inherits from, nearest first. */
    public List<BuildFile> lineageOf(BuildFile file) {
        Set<BuildFile> lineage = new LinkedHashSet<>();
        Optional<BuildFile> next = Optional.of(file);
        while (next.isPresent() && lineage.add(next.get())) {
            next = parentOf(next.get());
        }
        return List.copyOf(lineage);
    }

    /** Returns all build files that apply to a source or a resource. */
    public List<BuildFile> governing(Path file) {
        return owning(file).stream().flatMap(owner -> lineageOf(owner).stream()).toList();
    }

    private Optional<BuildFile> parentOf(BuildFile file) {
        return byName.getOrDefault(file.parent(), List.of()).stream()
                .filter(other -> !other.path().equals(file.path()) && other.isPom() == file.isPom())
                .filter(other -> file.isPom()
                        ? !file.parent().isEmpty()
                        : other.isAbove(file.path()) && other.textOf("").matches("(?s).*\\b(sub|all)projects\\b.*"))
                .max(Comparator.<BuildFile, Boolean>comparing(other -> other.isAbove(file.path()))
                        .thenComparingInt(other -> other.path().getNameCount()));
    }

    public static List<AdapterUse> adaptersIn(List<BuildFile> files) {
        return files.stream()
                .flatMap(file -> file.dependencies().stream()
                        .flatMap(dependency ->
                                Server.of(dependency).map(server -> new AdapterUse(file, dependency, server)).stream()))
                .toList();
    }

    /** Returns a dependency's version, if the project's own files tell it. */
    public Optional<String> versionOf(Dependency dependency, BuildFile file) {
        List<BuildFile> lineage = lineageOf(file);
        return Stream.concat(Stream.of(dependency), lineage.stream().flatMap(each -> each.managed().stream()))
                .filter(each -> each.toString().equals(dependency.toString())
                        && !each.version().isEmpty())
                .findFirst()
                .map(each -> PROPERTY.matcher(each.version())
                        .replaceAll(name -> Matcher.quoteReplacement(Stream.of(dependency.profile(), "")
                                .flatMap(profile -> lineage.stream()
                                        .map(one -> one.properties().get(profile + "/" + name.group(1))))
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(name.group()))))
                .filter(version -> version.matches("\\d[\\w.-]*"));
    }

    /** Returns a declared artifact whose version is known to be older than the given one, with that version. */
    public Optional<String> olderThan(int major, int minor, String artifacts, List<BuildFile> among) {
        return among.stream()
                .flatMap(file -> Stream.concat(file.dependencies().stream(), file.managed().stream())
                        .filter(dependency -> dependency.matches(artifacts))
                        .flatMap(dependency -> versionOf(dependency, file)
                                .filter(version -> isOlder(version, major, minor))
                                .map(version -> dependency + " " + version)
                                .stream()))
                .findFirst();
    }

    private static boolean isOlder(String version, int major, int minor) {
        Matcher numbers = Pattern.compile("(\\d{1,6})\\.(\\d{1,6})").matcher(version);
        return numbers.lookingAt()
                && Arrays.compare(
                                new int[] {Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2))},
                                new int[] {major, minor})
                        < 0;
    }
}
