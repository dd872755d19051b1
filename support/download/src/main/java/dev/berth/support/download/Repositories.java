package dev.berth.support.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.spi.internal.ClassPaths;
import dev.berth.support.lifecycle.Causes;
import dev.berth.support.lifecycle.WorkDirectory;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The user's Maven repositories, with the mirrors, proxies and credentials of their settings. */
public final class Repositories implements ClassPaths {
    private static final String RESOLVER = Repositories.class.getPackageName() + ".resolver.MavenResolver";

    private final Map<String, String> options;

    Repositories(Map<String, String> options) {
        this.options = options;
    }

    /** Stands for the repositories of the build that runs this JVM or, outside Maven, of the user's settings. */
    public Repositories() {
        this(MavenInvocation.ofThisBuild().options());
    }

    /**
     * Returns one artifact, given as {@code group:artifact[:extension[:classifier]]:version}.
     *
     * @throws ContainerException if it cannot be had
     */
    public Path artifact(String coordinates) {
        return resolve(List.of(coordinates), "artifact").get(0);
    }

    @Override
    public List<Path> of(List<String> coordinates) {
        return resolve(coordinates, "classPath");
    }

    @Override
    public List<Path> ofProject(Path pom) {
        return resolve(List.of(pom.toAbsolutePath().toString()), "project");
    }

    @SuppressWarnings("unchecked") // Only the JDK's types cross to the resolver's class loader.
    private List<Path> resolve(List<String> coordinates, String kind) {
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        try (WorkDirectory folder = WorkDirectory.create();
                URLClassLoader loader = new URLClassLoader(
                        "berth-resolver", unpackResolver(folder.path()), ClassLoader.getPlatformClassLoader())) {
            thread.setContextClassLoader(loader);
            return (List<Path>) loader.loadClass(RESOLVER)
                    .getMethod("resolve", List.class, String.class, Map.class)
                    .invoke(null, coordinates, kind, options);
        } catch (InvocationTargetException e) {
            throw new ContainerException((kind.equals("project") ? "the libraries of " : "")
                    + String.join(", ", coordinates) + " cannot be had from your Maven repositories: "
                    + Causes.describe(requireNonNull(e.getCause())));
        } catch (IOException | ReflectiveOperationException e) {
            throw new ContainerException("Maven Resolver cannot be loaded: " + e, e);
        } finally {
            thread.setContextClassLoader(previous);
        }
    }

    private static URL[] unpackResolver(Path folder) throws IOException {
        List<URL> urls = new ArrayList<>(
                List.of(Repositories.class.getProtectionDomain().getCodeSource().getLocation()));
        for (String resource : new String(read("/META-INF/berth/resolver/index"), UTF_8)
                .strip()
                .split(",", -1)) {
            urls.add(Files.write(folder.resolve(urls.size() + ".jar"), read(resource))
                    .toUri()
                    .toURL());
        }
        return urls.toArray(URL[]::new);
    }

    private static byte[] read(String resource) throws IOException {
        try (InputStream in = Repositories.class.getResourceAsStream(resource)) {
            if (in == null) {
                throw new FileNotFoundException(resource);
            }
            return in.readAllBytes();
        }
    }
}
