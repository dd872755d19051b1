package dev.berth.support.download;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The jars and folders that the build or the IDE gave the tests, however it handed them over. */
final class TestClassPath {
    private TestClassPath() {}

    static List<Path> ofThisJvm() {
        Stream<Path> named = Stream.of("surefire.test.class.path", "java.class.path", "jdk.module.path")
                .flatMap(name -> Stream.of(System.getProperty(name, "").split(File.pathSeparator, -1)))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of);
        Stream<Path> loaded = Stream.iterate(
                        Thread.currentThread().getContextClassLoader(), Objects::nonNull, ClassLoader::getParent)
                .flatMap(loader -> loader instanceof URLClassLoader urls ? Stream.of(urls.getURLs()) : Stream.empty())
                .map(URL::toString)
                .flatMap(url -> fileAt(Path.of(""), url));
        return Stream.concat(named, loaded)
                .map(entry -> entry.toAbsolutePath().normalize())
                .distinct()
                .flatMap(TestClassPath::unfold)
                .distinct()
                .toList();
    }

    /** A class path that is too long for a command line comes as a jar that has nothing but a manifest. */
    static Stream<Path> unfold(Path entry) {
        try (JarFile jar = new JarFile(entry.toFile())) {
            return Optional.ofNullable(jar.size() <= 2 ? jar.getManifest() : null)
                    .map(manifest -> manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH))
                    .map(urls -> Stream.of(urls.split(" ", -1)).flatMap(url -> fileAt(entry, url)))
                    .orElseGet(() -> Stream.of(entry));
        } catch (IOException noJar) {
            return Stream.of(entry);
        }
    }

    private static Stream<Path> fileAt(Path base, String url) {
        try {
            URI uri = base.toUri().resolve(url);
            return "file".equals(uri.getScheme()) ? Stream.of(Path.of(uri).normalize()) : Stream.empty();
        } catch (IllegalArgumentException malformed) {
            return Stream.empty();
        }
    }
}
