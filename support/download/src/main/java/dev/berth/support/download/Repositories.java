package dev.berth.support.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.berth.spi.ContainerException;
import dev.berth.spi.internal.shared.ClassPaths;
import dev.berth.spi.internal.shared.ProjectWar;
import dev.berth.support.lifecycle.Causes;
import dev.berth.support.lifecycle.WorkDirectory;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The user's Maven repositories, with the mirrors, proxies and credentials of their settings. */
@API(status = API.Status.INTERNAL)
public final class Repositories implements ClassPaths {

    private static final String RESOLVER = "dev.berth.support.download.resolver.MavenResolver";

    private final Function<Path, MavenInvocation> invocationIn;
    private final Supplier<List<Path>> testClassPath;

    Repositories(Function<Path, MavenInvocation> invocationIn, Supplier<List<Path>> testClassPath) {
        this.invocationIn = invocationIn;
        this.testClassPath = testClassPath;
    }

    /** Stands for the repositories of the build that runs this JVM or, outside Maven, of the user's settings. */
    public Repositories() {
        this(MavenInvocation::ofThisBuild, TestClassPath::ofThisJvm);
    }

    /**
     * Returns one artifact, given as {@code group:artifact[:extension[:classifier]]:version}.
     *
     * @throws ContainerException if it cannot be had
     */
    public Path artifact(String coordinates) {
        return resolve("artifacts", List.of(coordinates)).get(0);
    }

    @Override
    public List<Path> of(List<String> coordinates) {
        return resolve("classPath", coordinates);
    }

    @Override
    public Optional<ProjectWar> warOf(Path project) {
        List<String> differences = new ArrayList<>();
        Map<String, Supplier<InputStream>> entries = new TreeMap<>();
        Map<?, ?> sources = (Map<?, ?>) call(
                new Call(
                        "dev.berth.support.download.project.WarRequest",
                        "answer",
                        List.of(project, testClassPath.get(), differences)),
                project,
                "The WAR of the Maven project in " + project + " cannot be put together");
        sources.forEach((name, source) -> entries.put(name.toString(), () -> open(source)));
        return entries.isEmpty() ? Optional.empty() : Optional.of(new ProjectWar(entries, differences));
    }

    private static InputStream open(Object source) {
        try {
            return source instanceof Path file ? Files.newInputStream(file) : new ByteArrayInputStream((byte[]) source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Path> resolve(String method, List<String> coordinates) {
        List<?> files = (List<?>) call(
                new Call(RESOLVER, method, List.of(coordinates)),
                Path.of("").toAbsolutePath(),
                String.join(", ", coordinates) + " cannot be had from your Maven repositories");
        return files.stream().map(Path.class::cast).toList();
    }

    /** A static method in the resolver's class loader, to which only the JDK's types can cross. */
    private record Call(String type, String method, List<Object> arguments) {
        Object make(ClassLoader loader, Object... first) throws ReflectiveOperationException {
            return Stream.of(loader.loadClass(type).getMethods())
                    .filter(each -> each.getName().equals(method))
                    .findFirst()
                    .orElseThrow()
                    .invoke(
                            null,
                            Stream.concat(Stream.of(first), arguments.stream()).toArray());
        }
    }

    private Object call(Call call, Path project, String failure) {
        Map<String, String> options = invocationIn.apply(project).options();
        StringBuilder hints = new StringBuilder();
        Consumer<String> addHint = hint -> hints.append('\n').append(hint);
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        try (WorkDirectory folder = WorkDirectory.create();
                URLClassLoader loader = new URLClassLoader(
                        "berth-resolver", unpackResolver(folder.path()), ClassLoader.getPlatformClassLoader())) {
            thread.setContextClassLoader(loader);
            try (Closeable build = (Closeable) new Call(RESOLVER, "open", List.of(options, addHint)).make(loader)) {
                return call.make(loader, build);
            }
        } catch (InvocationTargetException e) {
            throw new ContainerException(failure + ": " + Causes.describe(requireNonNull(e.getCause())) + hints);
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
