package dev.berth.support.embedded;

import static java.util.stream.Collectors.toSet;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Setting;
import dev.berth.spi.SettingType;
import dev.berth.spi.Settings;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Says which jars of the test class path count as a server's libraries. JDBC drivers do, and so do Jakarta APIs. */
@API(status = API.Status.MAINTAINED, since = "0.1.0")
public final class ClassPathJars {
    /** Further jars of the class path that count as the server's. */
    public static final Setting<List<String>> SERVER_PACKAGES = Setting.of(
                    "serverPackages",
                    SettingType.ARGUMENTS,
                    "Packages, separated by spaces, whose jars on the test class path count as the server's libraries, "
                            + "as if they were installed in it. JDBC drivers always do, and on an embedded server Jakarta APIs too.")
            .withDefault(List.of());

    private final List<String> packages;
    private final List<String> foreign;
    private final List<String> companions;
    private final Optional<List<String>> apis;

    private ClassPathJars(
            List<String> packages, List<String> foreign, List<String> companions, Optional<List<String>> apis) {
        this.apis = apis;
        this.packages = packages;
        this.foreign = foreign;
        this.companions = companions;
    }

    /** Takes the jars that have any of the given packages or their subpackages. */
    public static ClassPathJars with(String... packages) {
        return new ClassPathJars(List.of(packages), List.of(), List.of(), Optional.empty());
    }

    /** Returns a copy that leaves out the jars which have one of the given packages too. */
    public ClassPathJars without(String... foreignPackages) {
        return new ClassPathJars(packages, List.of(foreignPackages), companions, apis);
    }

    /** Returns a copy that also takes the jars or folders of some classes, such as an adapter's helpers. */
    public ClassPathJars alongWith(String... classNames) {
        return new ClassPathJars(packages, foreign, List.of(classNames), apis);
    }

    /** Returns a copy that takes of the Jakarta APIs only some, such as {@code inject} for {@code jakarta.inject}. */
    public ClassPathJars withOnlyApis(String... specifications) {
        return new ClassPathJars(packages, foreign, companions, Optional.of(List.of(specifications)));
    }

    /**
     * Returns the jars and folders, in the order in which a class loader is to ask them.
     *
     * @param settings holds the value of {@link #SERVER_PACKAGES}
     * @throws ContainerException if no jar has one of the packages that the user names
     */
    public List<Path> findIn(ClassLoader loader, Settings settings) {
        return Stream.concat(
                        companionsIn(loader),
                        among(ClassPathEntry.of(loader), settings).stream().map(ClassPathEntry::path))
                .distinct()
                .toList();
    }

    Stream<Path> companionsIn(ClassLoader loader) {
        return companions.stream().flatMap(name -> ClassPathEntry.holding(name, loader).stream());
    }

    boolean isNamed(ClassPathEntry entry) {
        return entry.hasAny(packages);
    }

    private Predicate<ClassPathEntry> wantedApisAmong(List<ClassPathEntry> classPath) {
        if (apis.isEmpty()) {
            return ClassPathEntry::isMostlyJakartaApi;
        }
        List<String> wanted = apis.get();
        List<ClassPathEntry> single = classPath.stream()
                .filter(entry -> entry.isMostlyJakartaApi() && wanted.containsAll(entry.jakartaApis()))
                .toList();
        List<String> missing = wanted.stream()
                .filter(api ->
                        single.stream().noneMatch(entry -> entry.jakartaApis().contains(api)))
                .toList();
        return entry -> single.contains(entry)
                || (entry.isMostlyJakartaApi() && !Collections.disjoint(entry.jakartaApis(), missing));
    }

    /** The server's own copy of an API comes first, then single APIs, and an all-in-one API jar last. */
    List<ClassPathEntry> among(List<ClassPathEntry> classPath, Settings settings) {
        List<String> extraPackages = settings.get(SERVER_PACKAGES);
        for (String extra : extraPackages) {
            if (classPath.stream().noneMatch(entry -> entry.hasAny(List.of(extra)))) {
                throw new ContainerException(
                        SERVER_PACKAGES + " names " + extra + ", which no jar on the test class path has");
            }
        }
        Predicate<ClassPathEntry> isServer = entry -> isNamed(entry) && !entry.hasAny(foreign);
        Set<String> makers =
                classPath.stream().filter(isServer).map(ClassPathEntry::maker).collect(toSet());
        return classPath.stream()
                .filter(isServer.or(wantedApisAmong(classPath))
                        .or(ClassPathEntry::isJdbcDriver)
                        .or(entry -> entry.hasAny(extraPackages)))
                .sorted(Comparator.<ClassPathEntry, Boolean>comparing(entry -> !isServer.test(entry))
                        .thenComparing(entry -> entry.jakartaApis().isEmpty() && isServer.test(entry))
                        .thenComparing(entry -> !makers.contains(entry.maker()))
                        .thenComparingInt(entry ->
                                isServer.test(entry) ? 0 : entry.jakartaApis().size()))
                .toList();
    }
}
