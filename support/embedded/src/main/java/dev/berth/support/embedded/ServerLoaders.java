package dev.berth.support.embedded;

import dev.berth.spi.ContainerException;
import dev.berth.spi.Settings;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Decides which part of the class path is the server, and keeps one loader for it so that a restart finds it warm. */
final class ServerLoaders {

    private static final String CDI_SUPPORT = "dev.berth.support.cdi.DeploymentCdiProvider";
    private static final Map<List<Path>, ServerClassLoader> LOADERS = new ConcurrentHashMap<>();

    private ServerLoaders() {}

    static ClassLoader forServer(Embedding embedding, Settings settings) {
        ClassLoader host = embedding.adapter().getClassLoader();
        List<ClassPathEntry> classPath = ClassPathEntry.of(host);
        List<ClassPathEntry> server = serverJars(classPath, embedding, settings.get(Embedding.SERVER_PACKAGES));
        boolean isolated = settings.get(Embedding.ISOLATION);
        if (!isolated && firstProviders(classPath).equals(firstProviders(server))) {
            return host;
        }
        Set<Path> paths = new LinkedHashSet<>();
        ClassPathEntry.holding(embedding.serverClass(), host).ifPresent(paths::add);
        ClassPathEntry.holding(CDI_SUPPORT, host).ifPresent(paths::add);
        server.forEach(entry -> paths.add(entry.path()));
        if (!isolated) {
            classPath.forEach(entry -> paths.add(entry.path()));
        }
        return LOADERS.computeIfAbsent(
                List.copyOf(paths), key -> new ServerClassLoader(key, host, embedding.sharedPackages()));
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
        return classPath.stream()
                .filter(isServer.or(ClassPathEntry::isMostlyJakartaApi)
                        .or(ClassPathEntry::isJdbcDriver)
                        .or(entry -> entry.hasAny(extraPackages)))
                .sorted(Comparator.comparingInt(
                        entry -> isServer.test(entry) ? -1 : entry.jakartaApis().size()))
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
