package dev.berth.support.weld;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.berth.spi.DeploymentException;
import dev.berth.spi.NoVerdictException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A jar or class folder of a deployment, which may be a bean archive. */
@API(status = API.Status.INTERNAL)
public record ClassRoot(String id, Path path, Set<String> classNames, Optional<URL> beansXml) {

    private static final String BEANS_XML = "META-INF/beans.xml";

    static ClassRoot ofJar(String id, Path path) {
        try {
            if (!Files.exists(path)) {
                Files.createDirectories(path);
            }
            List<String> files = filesIn(path);
            Set<String> classNames = files.stream()
                    .filter(name ->
                            name.endsWith(".class") && !name.startsWith("META-INF/") && !name.contains("-info."))
                    .map(name ->
                            name.substring(0, name.length() - ".class".length()).replace('/', '.'))
                    .collect(Collectors.toCollection(TreeSet::new));
            return new ClassRoot(
                    id,
                    path,
                    classNames,
                    files.contains(BEANS_XML) ? Optional.of(urlOf(path, BEANS_XML)) : Optional.empty());
        } catch (IOException e) {
            throw e instanceof ZipException
                    ? new DeploymentException(id + " is no sound ZIP file: " + e.getMessage(), e)
                    : new NoVerdictException(id + " cannot be read: " + e, e);
        }
    }

    static ClassRoot ofWebClasses(String id, Path war) {
        ClassRoot classes = ofJar(id, war.resolve("WEB-INF/classes"));
        return Files.isRegularFile(war.resolve("WEB-INF/beans.xml"))
                ? new ClassRoot(id, classes.path, classes.classNames, Optional.of(urlOf(war, "WEB-INF/beans.xml")))
                : classes;
    }

    /** Arquillian's adapter also takes the file from the manifest folder of a WAR, where no server looks. */
    Optional<URL> beansXmlAnywhere() {
        return beansXml.or(() -> Optional.of(path.resolve("../..").normalize())
                .filter(war -> path.endsWith("WEB-INF/classes") && Files.isRegularFile(war.resolve(BEANS_XML)))
                .map(war -> urlOf(war, BEANS_XML)));
    }

    /** Returns it as a class loader names it. */
    public URL url() {
        return toUrl(path.toUri().toString());
    }

    List<String> providers(Class<?> service) {
        return read("META-INF/services/" + service.getName()).stream()
                .flatMap(bytes -> new String(bytes, UTF_8).replace("\uFEFF", "").lines())
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** The classes that have any annotation at all, found without loading the others. */
    List<String> annotatedClassNames() {
        return classesMentioning("RuntimeVisibleAnnotations");
    }

    /** Returns the classes whose files have any of some texts, such as the descriptor of an annotation, without loading them. */
    public List<String> classesMentioning(String... texts) {
        try (ZipFile jar = Files.isDirectory(path) ? null : new ZipFile(path.toFile())) {
            List<String> annotated = new ArrayList<>();
            for (String name : classNames) {
                byte[] bytes = read(jar, name.replace('.', '/') + ".class").orElse(new byte[0]);
                if (Stream.of(texts).anyMatch(new String(bytes, ISO_8859_1)::contains)) {
                    annotated.add(name);
                }
            }
            return annotated;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the address of one of its files, if it has that. */
    public Optional<URL> find(String name) {
        return read(name).map(content -> urlOf(path, name));
    }

    private Optional<byte[]> read(String name) {
        try (ZipFile jar = Files.isDirectory(path) ? null : new ZipFile(path.toFile())) {
            return read(jar, name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<byte[]> read(@Nullable ZipFile jar, String name) throws IOException {
        if (jar == null) {
            Path file = path.resolve(name);
            return Files.isRegularFile(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
        }
        ZipEntry entry = jar.getEntry(name);
        return entry == null
                ? Optional.empty()
                : Optional.of(jar.getInputStream(entry).readAllBytes());
    }

    private static List<String> filesIn(Path root) throws IOException {
        if (Files.isDirectory(root)) {
            try (Stream<Path> paths = Files.walk(root)) {
                return paths.map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                        .toList();
            }
        }
        try (ZipFile jar = new ZipFile(root.toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }

    private static URL urlOf(Path root, String name) {
        return toUrl(
                Files.isDirectory(root) ? root.resolve(name).toUri().toString() : "jar:" + root.toUri() + "!/" + name);
    }

    private static URL toUrl(String location) {
        try {
            return URI.create(location).toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
