package dev.berth.support.weld;

import dev.berth.spi.Content;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.NoVerdictException;
import dev.berth.support.lifecycle.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The classes that share a class loader: a JAR, a WAR with its libraries, or the jars of an EAR.
 *
 * @param roots its class folders and jars, of which the first stands for the module
 * @param parent the EAR's module, for a WAR in one
 */
@API(status = API.Status.INTERNAL)
public record ArchiveModule(List<ClassRoot> roots, URLClassLoader loader, Optional<ArchiveModule> parent) {

    /** Returns an archive's modules, each after its parent. */
    public static List<ArchiveModule> of(DeploymentRequest request, Path unpacked, ClassLoader server) {
        return switch (request.extension()) {
            case "jar" -> List.of(create(List.of(ClassRoot.ofJar(request.name(), unpacked)), server, Optional.empty()));
            case "war" -> List.of(create(webRoots(request.name(), unpacked), server, Optional.empty()));
            case "ear" -> enterpriseModules(request.name(), unpacked, server);
            default -> throw new NoVerdictException("Weld deploys JAR, WAR and EAR files only");
        };
    }

    static ArchiveModule flatten(List<ArchiveModule> modules) {
        return modules.size() == 1
                ? modules.get(0)
                : create(
                        modules.stream()
                                .flatMap(module -> module.roots.stream())
                                .toList(),
                        modules.get(0).loader.getParent(),
                        Optional.empty());
    }

    private static List<ArchiveModule> enterpriseModules(String name, Path ear, ClassLoader server) {
        List<ClassRoot> jars = new ArrayList<>();
        archivesIn(ear, ".jar").forEach(jar -> jars.add(ClassRoot.ofJar(name + "/" + ear.relativize(jar), jar)));
        Map<String, Path> wars = new LinkedHashMap<>();
        for (Path war : archivesIn(ear, ".war")) {
            Path folder = ear.resolveSibling("war-" + wars.size());
            Folders.unpack(Files.isDirectory(war) ? new Content.Folder(war) : new Content.ZipFile(war), folder);
            wars.put(name + "/" + ear.relativize(war), folder);
        }
        if (jars.isEmpty()) {
            jars.add(ClassRoot.ofJar(name, ear.resolveSibling("empty")));
        }
        ArchiveModule shared = create(jars, server, Optional.empty());
        List<ArchiveModule> modules = new ArrayList<>(List.of(shared));
        wars.forEach((id, folder) -> modules.add(create(webRoots(id, folder), shared.loader, Optional.of(shared))));
        return modules;
    }

    private static List<ClassRoot> webRoots(String id, Path war) {
        List<ClassRoot> roots = new ArrayList<>(List.of(ClassRoot.ofWebClasses(id + "/WEB-INF/classes", war)));
        archivesIn(war.resolve("WEB-INF/lib"), ".jar")
                .forEach(jar -> roots.add(ClassRoot.ofJar(id + "/WEB-INF/lib/" + jar.getFileName(), jar)));
        return roots;
    }

    /** Finds archives, packed or not, in a folder and its subfolders, but not within other archives. */
    private static List<Path> archivesIn(Path folder, String extension) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted()
                    .flatMap(child -> {
                        String name = child.getFileName().toString().toLowerCase(Locale.ROOT);
                        if (name.matches(".*\\.[jwr]ar")) {
                            return name.endsWith(extension) ? Stream.of(child) : Stream.empty();
                        }
                        return archivesIn(child, extension).stream();
                    })
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ArchiveModule create(
            List<ClassRoot> roots, ClassLoader parentLoader, Optional<ArchiveModule> parent) {
        URL[] urls = roots.stream().map(ClassRoot::url).toArray(URL[]::new);
        return new ArchiveModule(roots, new URLClassLoader(roots.get(0).id(), urls, parentLoader), parent);
    }

    Optional<ClassRoot> rootOf(String className) {
        return roots.stream()
                .filter(root -> root.classNames().contains(className))
                .findFirst();
    }

    /** Lists the providers of a service that this module's own files name; those of the class path do not count. */
    <T> Stream<Class<? extends T>> providers(Class<T> service) {
        return roots.stream().flatMap(root -> root.providers(service).stream()).map(name -> {
            try {
                return Class.forName(name, false, loader).asSubclass(service);
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(
                        name + " is listed as a " + service.getSimpleName() + " but is not in the archive", e);
            }
        });
    }
}
