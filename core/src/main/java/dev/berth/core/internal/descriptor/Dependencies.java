package dev.berth.core.internal.descriptor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.berth.spi.Adapter;
import dev.berth.spi.ContainerException;
import dev.berth.spi.internal.shared.ClassPaths;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a container's {@code <dependencies>} resolve to.
 *
 * @param adapters those that the jars themselves declare
 */
record Dependencies(List<Path> jars, List<Adapter> adapters) {
    private static final String ADVICE =
            "Write dev.berth:berth-adapter-<server>-<mode> for an adapter and, for another release of an embedded server, that server's artifacts";
    private static final Map<List<String>, Dependencies> RESOLVED = new ConcurrentHashMap<>();

    static Dependencies of(List<Value> written, Placeholders placeholders, ClassLoader parent) {
        if (written.isEmpty()) {
            return new Dependencies(List.of(), List.of());
        }
        List<String> coordinates = written.stream()
                .map(value -> coordinates(placeholders.resolve(value), value.origin()))
                .toList();
        try {
            return RESOLVED.computeIfAbsent(
                    coordinates, absent -> load(ClassPaths.find().of(coordinates), parent));
        } catch (ContainerException | ServiceConfigurationError e) {
            throw written.get(0).origin().error(e.getMessage() + ". " + ADVICE);
        }
    }

    /** A managed or remote server loads nothing in this JVM. */
    void requireUsableBy(Adapter adapter, List<Value> written) {
        if (!jars.isEmpty() && adapters.isEmpty() && adapter.mode() != Adapter.Mode.EMBEDDED) {
            throw written.get(0)
                    .origin()
                    .error("these <dependencies> hold no adapter, and " + adapter.id() + " takes no server from them. "
                            + ADVICE + ". A managed server's release is its property 'version'");
        }
    }

    static boolean isArquillians(String coordinates) {
        return coordinates.split(":", 2)[0].contains("arquillian");
    }

    private static String coordinates(String text, Origin origin) {
        if (isArquillians(text)) {
            throw origin.error(text + " is an adapter for Arquillian, which Berth cannot use. " + ADVICE);
        }
        String complete = text.matches("dev\\.berth:[^:]+") ? text + ":" + ownVersion() : text;
        if (!complete.matches("[^:\\s]+(:[^:\\s]+){2,4}")) {
            throw origin.error("'" + text + "' is not of the form group:artifact:version");
        }
        return complete;
    }

    private static String ownVersion() {
        try (InputStream in = requireNonNull(Dependencies.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Dependencies load(List<Path> jars, ClassLoader parent) {
        try {
            List<URL> urls = new ArrayList<>();
            for (Path jar : jars) {
                urls.add(jar.toUri().toURL());
            }
            URLClassLoader loader = new URLClassLoader("berth-dependencies", urls.toArray(URL[]::new), parent);
            StringBuilder declared = new StringBuilder();
            for (URL services :
                    Collections.list(loader.findResources("META-INF/services/" + Adapter.class.getName()))) {
                try (InputStream in = services.openStream()) {
                    declared.append(new String(in.readAllBytes(), UTF_8));
                }
            }
            return new Dependencies(
                    jars,
                    ServiceLoader.load(Adapter.class, loader).stream()
                            .filter(provider -> declared.indexOf(provider.type().getName()) >= 0)
                            .map(ServiceLoader.Provider::get)
                            .toList());
        } catch (IOException e) {
            throw new ContainerException("the dependencies cannot be read: " + e, e);
        }
    }
}
