package dev.berth.support.embedded;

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
import java.util.stream.Stream;

/** Decides which part of the class path is the server, and keeps one loader for it so that a restart finds it warm. */
final class ServerLoaders {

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
        List<ClassPathEntry> server = Stream.concat(own.stream(), embedding.jars().among(classPath, settings).stream())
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
        embedding.jars().companionsIn(host).forEach(paths::add);
        server.forEach(entry -> paths.add(entry.path()));
        if (!isolated) {
            classPath.forEach(entry -> paths.add(entry.path()));
        }
        return LOADERS.computeIfAbsent(
                new Key(List.copyOf(paths), member),
                key -> new ServerClassLoader(key.paths(), embedding.adapter(), shared));
    }

    /** The jars of the container's dependencies, with the server's own first. */
    private static List<ClassPathEntry> ownJars(Embedding embedding, ContainerRequest container) {
        List<ClassPathEntry> jars = container.dependencies().stream()
                .map(ClassPathEntry::at)
                .sorted(Comparator.comparing(entry -> !embedding.jars().isNamed(entry)))
                .toList();
        if (!jars.isEmpty()
                && jars.stream().noneMatch(entry -> embedding.jars().isNamed(entry) || entry.isJdbcDriver())) {
            throw new ContainerException(
                    "its <dependencies> hold neither an adapter nor this adapter's server. Write dev.berth:berth-adapter-<server>-<mode>, or "
                            + embedding.coordinates()
                            + ":<version> for another release. A library of the application belongs in its archive");
        }
        return jars.stream()
                .filter(entry -> !entry.hasAny(List.of("dev.berth")))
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
