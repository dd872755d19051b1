package dev.berth.support.download.project;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.codehaus.plexus.util.DirectoryScanner;
import org.codehaus.plexus.util.MatchPatterns;
import org.codehaus.plexus.util.SelectorUtils;

/** The files of an archive by their paths, each a file on disk or bytes. */
final class Entries {
    private final Map<String, Object> sources = new TreeMap<>();

    /** Leaves out the files of editors and version control, as Maven does. */
    static Entries ofFolder(Path folder) throws IOException {
        Entries entries = new Entries();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
                files.filter(Files::isRegularFile)
                        .forEach(file -> entries.put(folder.relativize(file).toString(), file));
            }
        }
        return entries.withoutLitter();
    }

    static Entries ofZip(Path file) throws IOException {
        Entries entries = new Entries();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory()) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        entries.put(entry.getName(), in.readAllBytes());
                    }
                }
            }
        } catch (ZipException e) {
            throw new IOException(file + " is no sound ZIP file: " + e.getMessage(), e);
        }
        return entries.withoutLitter();
    }

    static byte[] read(Object source) throws IOException {
        return source instanceof Path file ? Files.readAllBytes(file) : (byte[]) source;
    }

    Map<String, Object> sources() {
        return sources;
    }

    void put(String path, Object source) {
        sources.put(tidy(path), source);
    }

    /** The first to bring a path keeps it. */
    void add(String path, Object source) {
        sources.putIfAbsent(tidy(path), source);
    }

    void addAll(String folder, Entries others) {
        others.sources.forEach((path, source) -> add(folder + "/" + path, source));
    }

    /** Takes Maven's patterns, where no includes stand for all. */
    Entries select(List<String> includes, List<String> excludes) {
        Predicate<String> wanted = includes.isEmpty() ? path -> true : matcher(includes);
        Predicate<String> unwanted = matcher(excludes);
        Entries selected = new Entries();
        sources.forEach((path, source) -> {
            if (wanted.test(path) && !unwanted.test(path)) {
                selected.sources.put(path, source);
            }
        });
        return selected;
    }

    byte[] toJar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            // Scanners look for a package by its folder, and a stream has a manifest only at its start.
            Set<String> paths = new LinkedHashSet<>(List.of("META-INF/", JarFile.MANIFEST_NAME));
            for (String path : sources.keySet()) {
                for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                    paths.add(path.substring(0, slash + 1));
                }
                paths.add(path);
            }
            for (String path : paths) {
                zip.putNextEntry(new ZipEntry(path));
                zip.write(read(sources.getOrDefault(path, new byte[0])));
            }
        }
        return bytes.toByteArray();
    }

    private Entries withoutLitter() {
        return select(List.of(), List.of(DirectoryScanner.DEFAULTEXCLUDES));
    }

    private static Predicate<String> matcher(List<String> patterns) {
        MatchPatterns compiled = MatchPatterns.from(patterns.stream()
                .map(pattern -> pattern.startsWith(SelectorUtils.REGEX_HANDLER_PREFIX)
                        ? pattern.replace("/", File.separator.replace("\\", "\\\\"))
                        : pattern.replace('\\', '/').replaceFirst("/$", "/**").replace('/', File.separatorChar))
                .toList());
        return path -> compiled.matches(path.replace('/', File.separatorChar), true);
    }

    private static String tidy(String path) {
        return Stream.of(path.split("[/\\\\]", -1))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .collect(joining("/"));
    }
}
