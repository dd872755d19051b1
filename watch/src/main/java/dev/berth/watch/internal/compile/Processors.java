package dev.berth.watch.internal.compile;

import static java.util.stream.Collectors.toSet;

import dev.berth.spi.internal.shared.TextDecoder;
import dev.berth.watch.internal.shared.model.SourceSet;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.Processor;

/**
 * Tells whether a source set uses annotation processors. Many class paths have one by accident: Weld and Log4j bring
 * their own.
 */
final class Processors {
    /** The packages of the annotations that they ask for, where the empty name stands for all. */
    private final Set<String> packages;

    private boolean areUsed;

    Processors(SourceSet set) {
        this.packages = set.options().contains("-proc:none") ? Set.of() : packagesWantedIn(set);
    }

    private static Set<String> packagesWantedIn(SourceSet set) {
        if (set.options().stream().anyMatch(option -> option.matches("--?processor.*"))) {
            return Set.of("");
        }
        try (URLClassLoader loader = new URLClassLoader(
                urlsOf(set.processorPath().isEmpty() ? set.classPath() : set.processorPath()),
                ClassLoader.getSystemClassLoader())) {
            return ServiceLoader.load(Processor.class, loader).stream()
                    .flatMap(processor -> processor.get().getSupportedAnnotationTypes().stream())
                    .map(name -> name.replaceFirst(".*/", "").replaceFirst("(^|\\.)[A-Z*].*", ""))
                    .collect(toSet());
        } catch (IOException | RuntimeException | ServiceConfigurationError | LinkageError untold) {
            return Set.of("");
        }
    }

    private static URL[] urlsOf(List<Path> entries) throws MalformedURLException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : entries) {
            urls.add(entry.toUri().toURL());
        }
        return urls.toArray(URL[]::new);
    }

    /** Returns whether one of these sources, or of those in an earlier call, names such a package. */
    boolean areUsedBy(Collection<Path> sources) {
        areUsed = areUsed
                || packages.contains("")
                || (!packages.isEmpty() && sources.stream().anyMatch(this::namesAPackage));
        return areUsed;
    }

    private boolean namesAPackage(Path source) {
        try {
            return packages.stream().anyMatch(TextDecoder.decode(Files.readAllBytes(source))::contains);
        } catch (IOException removed) {
            return false;
        }
    }
}
