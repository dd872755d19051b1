package dev.berth.support.embedded;

import static java.util.stream.Collectors.toSet;

import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.Cluster;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Decides which part of the class path is the server, and keeps one loader for it so that a restart finds it warm. */
final class ServerLoaders {

    private static final String CDI_SUPPORT = "dev.berth.support.cdi.DeploymentCdiProvider";
    private static final Map<Key, ServerClassLoader> LOADERS = new ConcurrentHashMap<>();

    /** The members of a cluster each have their own statics, as they would in JVMs of their own. */
    private record Key(List<Path> paths, Optional<String> member) {}

    private ServerLoaders() {}

    static ClassLoader forServer(Embedding embedding, ContainerRequest container) {
        Settings settings = container.settings();
        ClassLoader host = embedding.adapter().getClassLoader();
        if (settings.get(Embedding.FLAT)) {
            if (!container.dependencies().isEmpty()) {
                throw new ContainerException("it runs on the test class path (" + Embedding.FLAT
                        + "), so its <dependencies> belong in the project's");
            }
            return host;
        }
        List<ClassPathEntry> own = ownJars(embedding, container);
        List<ClassPathEntry> classPath = ClassPathEntry.of(host).stream()
                .filter(entry -> own.stream().noneMatch(entry::overlaps))
                .toList();
        List<ClassPathEntry> server = Stream.concat(
                        own.stream(),
                        serverJars(classPath, embedding, settings.get(Embedding.SERVER_PACKAGES)).stream())
                .toList();
        boolean isolated = settings.get(Embedding.ISOLATION);
        Optional<String> member = settings.find(Cluster.SETTING).map(cluster -> container.name());
        if (!isolated
                && own.isEmpty()
                && member.isEmpty()
                && firstProviders(classPath).equals(firstProviders(server))) {
            return host;
        }
        // The tests cannot share the classes of a server that only this container has.
        List<String> shared = embedding.sharedPackages().stream()
                .filter(name -> own.stream().noneMatch(jar -> jar.packages().contains(name)))
                .toList();
        Set<Path> paths = new LinkedHashSet<>();
        ClassPathEntry.holding(embedding.serverClass(), host).ifPresent(paths::add);
        ClassPathEntry.holding(CDI_SUPPORT, host).ifPresent(paths::add);
        server.forEach(entry -> paths.add(entry.path()));
        if (!isolated) {
            classPath.forEach(entry -> paths.add(entry.path()));
        }
        return LOADERS.computeIfAbsent(
                new Key(List.copyOf(paths), member), key -> new ServerClassLoader(key.paths(), host, shared));
    }

    /** The jars of the container's dependencies, with the server's own first. */
    private static List<ClassPathEntry> ownJars(Embedding embedding, ContainerRequest container) {
        List<ClassPathEntry> jars = container.dependencies().stream()
                .map(ClassPathEntry::at)
                .sorted(Comparator.comparing(entry -> !entry.hasAny(embedding.serverPackages())))
                .toList();
        if (!jars.isEmpty()
                && jars.stream().noneMatch(entry -> entry.hasAny(embedding.serverPackages()) || entry.isJdbcDriver())) {
            throw new ContainerException(
                    "its <dependencies> hold neither an adapter nor this adapter's server. Write dev.berth:berth-adapter-<server>-<mode>, or "
                            + embedding.coordinates()
                            + ":<version> for another release. A library of the application belongs in its archive");
        }
        return jars.stream()
                .filter(entry -> !entry.hasAny(List.of("dev.berth")))
                .toList();
    }

    /** The server's own copy of an API comes first, then single APIs, and an all-in-one API jar last. */
    private static List<ClassPathEntry> serverJars(
            List<ClassPathEntry> classPath, Embedding embedding, List<String> extraPackages) {
        for (String extra : extraPackages) {
            if (classPath.stream().noneMatch(entry -> entry.hasAny(List.of(extra)))) {
                throw new ContainerException(
                        Embedding.SERVER_PACKAGES + " names " + extra + ", which no jar on the test class path has");
            }
        }
        Predicate<ClassPathEntry> isServer =
                entry -> entry.hasAny(embedding.serverPackages()) && !entry.hasAny(embedding.foreignPackages());
        Set<String> makers =
                classPath.stream().filter(isServer).map(ClassPathEntry::maker).collect(toSet());
        return classPath.stream()
                .filter(isServer.or(ClassPathEntry::isMostlyJakartaApi)
                        .or(ClassPathEntry::isJdbcDriver)
                        .or(entry -> entry.hasAny(extraPackages)))
                .sorted(Comparator.<ClassPathEntry, Boolean>comparing(entry -> !isServer.test(entry))
                        .thenComparing(entry -> entry.jakartaApis().isEmpty() && isServer.test(entry))
                        .thenComparing(entry -> !makers.contains(entry.maker()))
                        .thenComparingInt(entry ->
                                isServer.test(entry) ? 0 : entry.jakartaApis().size()))
                .toList();
    }

    private static Map<String, Path> firstProviders(List<ClassPathEntry> entries) {
        Map<String, Path> providers = new HashMap<>();
        entries.forEach(entry -> entry.jakartaApis().forEach(api -> providers.putIfAbsent(api, entry.path())));
        // Every release of these two will do for every server.
        providers.keySet().removeAll(Set.of("annotation", "inject"));
        return providers;
    }
}
