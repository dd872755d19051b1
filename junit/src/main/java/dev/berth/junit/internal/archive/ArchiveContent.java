package dev.berth.junit.internal.archive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the user has put on the class path of a module. */
final class ArchiveContent {
    static final String WEB_CLASSES = "WEB-INF/classes/";
    static final String LIBRARIES = "(?i)(WEB-INF/lib/|lib/)?[^/]+\\.jar";

    private final Map<String, byte[]> own = new HashMap<>();
    private final List<JarIndex> libraries = new ArrayList<>();

    /** Takes a module, and the EAR around it or else the module again. */
    ArchiveContent(ArchiveFiles module, ArchiveFiles whole) {
        String prefix = prefixOf(module);
        module.files().forEach((path, bytes) -> {
            if (path.startsWith(prefix)) {
                own.put(path.substring(prefix.length()), bytes);
            }
        });
        Stream.of(module, whole)
                .distinct()
                .filter(holder -> !holder.is("jar"))
                .forEach(holder -> holder.paths(LIBRARIES).stream()
                        .filter(path -> !path.equals(module.name()))
                        .forEach(path -> libraries.add(
                                new JarIndex(requireNonNull(holder.files().get(path))))));
    }

    static String prefixOf(ArchiveFiles module) {
        return module.is("war") ? WEB_CLASSES : "";
    }

    boolean has(String path) {
        return own.containsKey(path)
                || libraries.stream().anyMatch(library -> library.paths().contains(path));
    }

    /** The files outside libraries, by their paths on the class path. */
    Map<String, byte[]> own() {
        return own;
    }

    List<JarIndex> libraries() {
        return libraries;
    }
}
