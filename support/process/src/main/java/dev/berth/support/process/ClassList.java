package dev.berth.support.process;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns a JVM's log of loaded classes into the list that {@code -Xshare:dump} reads. The JVM can write such a list
 * itself, but leaves out the classes of a loader that names its jars by {@code jar:} URLs, as WildFly's does.
 */
final class ClassList {
    private static final Pattern LOADED = Pattern.compile("([^ /]+) source: (.*)");
    private static final Pattern JAR = Pattern.compile("(?:jar:)?(file:.*\\.jar)(?:!/)?");

    private final URLClassLoader loader;
    private final Path folder;
    private final Map<Class<?>, Integer> ids = new HashMap<>();
    private final List<String> lines = new ArrayList<>();

    private ClassList(URLClassLoader loader, Path folder) {
        this.folder = folder;
        this.loader = loader;
    }

    static ClassList of(List<String> log) throws IOException {
        List<String> names = new ArrayList<>();
        Set<Path> jars = new LinkedHashSet<>();
        for (String line : log) {
            Matcher loaded = LOADED.matcher(line);
            if (loaded.matches()) {
                names.add(loaded.group(1));
                jarAt(loaded.group(2)).ifPresent(jars::add);
            }
        }
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            ClassList list = new ClassList(loader, commonFolderOf(jars));
            names.forEach(list::add);
            list.addLambdasOfJdk();
            return list;
        }
    }

    List<String> lines() {
        return lines;
    }

    /** Where the dump must run. The list cannot hold a path with a space, which a user's home often has. */
    Path folder() {
        return folder;
    }

    private static Path commonFolderOf(Set<Path> jars) {
        return Stream.iterate(
                        jars.stream().findFirst().orElse(Path.of("")).getParent(), Objects::nonNull, Path::getParent)
                .filter(outer -> jars.stream().allMatch(jar -> jar.startsWith(outer)))
                .findFirst()
                .orElse(Path.of("").toAbsolutePath());
    }

    private String nameOf(Path jar) {
        return (jar.startsWith(folder) ? folder.relativize(jar) : jar).toString();
    }

    /** The jars of deployments are gone by now. */
    private static Optional<Path> jarAt(String source) {
        Matcher jar = JAR.matcher(source);
        return jar.matches() ? pathOf(jar.group(1)).filter(Files::isRegularFile) : Optional.empty();
    }

    private static Optional<Path> pathOf(String url) {
        try {
            return Optional.of(Path.of(URI.create(url.replace(" ", "%20"))));
        } catch (IllegalArgumentException noFile) {
            return Optional.empty();
        }
    }

    private void add(String name) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            if (!isLeftOut(type)) {
                idOf(type);
            }
        } catch (ClassNotFoundException | LinkageError | SecurityException generatedOrDeployed) {
            // The server loads it as usual.
        }
    }

    /** The dump would read the oldest version in a multi-release jar, which may have other supertypes. */
    private boolean isLeftOut(Class<?> type) {
        if (ids.containsKey(type) || !loader.equals(type.getClassLoader())) {
            return false;
        }
        return String.valueOf(loader.findResource(type.getName().replace('.', '/') + ".class"))
                        .contains("META-INF/versions/")
                || foreignJarOf(type).filter(jar -> nameOf(jar).contains(" ")).isPresent()
                || Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .anyMatch(this::isLeftOut);
    }

    private int idOf(Class<?> type) {
        Integer known = ids.get(type);
        if (known != null) {
            return known;
        }
        int parent = type == Object.class
                ? -1
                : idOf(type.isInterface() ? Object.class : requireNonNull(type.getSuperclass()));
        String interfaces =
                Stream.of(type.getInterfaces()).map(each -> " " + idOf(each)).collect(joining());
        int id = ids.size();
        ids.put(type, id);
        lines.add(type.getName().replace('.', '/') + " id: " + id
                + foreignJarOf(type)
                        .map(jar -> " super: " + parent + (interfaces.isEmpty() ? "" : " interfaces:" + interfaces)
                                + " source: " + nameOf(jar))
                        .orElse(""));
        return id;
    }

    private Optional<Path> foreignJarOf(Class<?> type) {
        return loader.equals(type.getClassLoader())
                ? pathOf(
                        type.getProtectionDomain().getCodeSource().getLocation().toString())
                : Optional.empty();
    }

    /** The archive replaces the JDK's own, which has these. */
    private void addLambdasOfJdk() throws IOException {
        Path jdks = Path.of(System.getProperty("java.home"), "lib", "classlist");
        if (Files.exists(jdks)) {
            Files.readAllLines(jdks).stream()
                    .filter(line -> line.startsWith("@lambda-form-invoker"))
                    .forEach(lines::add);
        }
    }
}
