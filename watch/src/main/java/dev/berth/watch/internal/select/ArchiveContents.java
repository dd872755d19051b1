package dev.berth.watch.internal.select;

import dev.berth.watch.internal.files.Change;
import java.util.HashSet;
import java.util.Set;

/**
 * What the archives held that were deployed while one test class ran, nested archives included.
 *
 * @param classes the names of their classes
 * @param fileNames the names of their other files, without the folders
 * @param checksums the CRC-32 of each of those files
 */
public record ArchiveContents(Set<String> classes, Set<String> fileNames, Set<Long> checksums) {
    public static ArchiveContents none() {
        return new ArchiveContents(new HashSet<>(), new HashSet<>(), new HashSet<>());
    }

    public void add(String path, long checksum) {
        if (path.endsWith(".class")) {
            classes.add(path.replaceFirst("^(.*/)?WEB-INF/classes/|^.*\\.[jwr]ar/", "")
                    .replaceFirst("\\.class$", ""));
        } else {
            fileNames.add(path.substring(path.lastIndexOf('/') + 1));
            checksums.add(checksum);
        }
    }

    public boolean isEmpty() {
        return classes.isEmpty() && fileNames.isEmpty();
    }

    /** A file may have been renamed on its way into an archive, or rewritten. */
    boolean mayHold(Change file) {
        return fileNames.contains(file.name())
                || file.before().filter(checksums::contains).isPresent();
    }
}
