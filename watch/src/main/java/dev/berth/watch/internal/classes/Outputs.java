package dev.berth.watch.internal.classes;

import dev.berth.watch.internal.files.Change;
import dev.berth.watch.internal.files.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The folders that a project is built into, with the classes that they hold now. */
public final class Outputs {
    private final Map<Path, Map<Path, ClassFacts>> byFolder = new HashMap<>();
    private Snapshot snapshot = Snapshot.of(List.of());

    public Outputs(Collection<Path> folders) {
        folders.forEach(folder -> byFolder.put(folder, new HashMap<>()));
        refresh();
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public void refresh() {
        Snapshot now = snapshot.again(byFolder.keySet());
        now.changesSince(snapshot).stream()
                .filter(Change::isClass)
                .map(Change::file)
                .forEach(this::read);
        snapshot = now;
    }

    private void read(Path file) {
        Optional<ClassFacts> facts = factsOf(file);
        byFolder.forEach((folder, classes) -> {
            if (file.startsWith(folder)) {
                facts.ifPresentOrElse(found -> classes.put(file, found), () -> classes.remove(file));
            }
        });
    }

    private static Optional<ClassFacts> factsOf(Path file) {
        try {
            return ClassFacts.of(Files.readAllBytes(file));
        } catch (IOException removed) {
            return Optional.empty();
        }
    }

    /** The project's own folders among the entries of a class path. */
    public List<Path> among(List<Path> classPath) {
        return classPath.stream().filter(byFolder::containsKey).toList();
    }

    /** The classes of one of the folders, by their files. */
    public Map<Path, ClassFacts> classesIn(Path folder) {
        return Collections.unmodifiableMap(byFolder.getOrDefault(folder, Map.of()));
    }

    /** Changes whenever code that is compiled against a folder could compile differently. */
    public long signatureOf(Path folder) {
        return classesIn(folder).values().stream()
                .mapToLong(ClassFacts::signature)
                .sum();
    }
}
