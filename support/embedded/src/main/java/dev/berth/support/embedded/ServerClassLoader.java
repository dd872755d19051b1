package dev.berth.support.embedded;

import dev.berth.spi.TestLibrary;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Sees the JDK, the server's jars and the installed test libraries, and of the test JVM's classes only those it borrows. */
final class ServerClassLoader extends URLClassLoader {

    static {
        registerAsParallelCapable();
    }

    private final ClassLoader host;
    private final List<String> sharedPackages;
    private final CopyOnWriteArrayList<String> borrowed = new CopyOnWriteArrayList<>(
            List.of("dev.berth.spi.", "dev.berth.support.lifecycle.", "dev.berth.support.embedded."));

    ServerClassLoader(List<Path> paths, ClassLoader host, List<String> sharedPackages) {
        super(
                "berth-server",
                paths.stream().map(ServerClassLoader::toUrl).toArray(URL[]::new),
                getPlatformClassLoader());
        this.host = host;
        // Build tools enable assertions for the user's code; some of a server's own do not hold.
        setDefaultAssertionStatus(false);
        this.sharedPackages = sharedPackages;
    }

    void install(TestLibrary library) {
        borrowed.addAllAbsent(library.borrowablePackages());
        library.locations().forEach(location -> addURL(toUrl(location)));
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (sharedPackages.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
            return host.loadClass(name);
        }
        for (String prefix : borrowed) {
            if (name.startsWith(prefix)) {
                return host.loadClass(name);
            }
        }
        return super.loadClass(name, resolve);
    }

    private static URL toUrl(Path path) {
        try {
            return path.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(path.toString(), e);
        }
    }
}
