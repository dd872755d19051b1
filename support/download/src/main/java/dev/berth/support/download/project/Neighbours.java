package dev.berth.support.download.project;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.jspecify.annotations.Nullable;

/** The POMs on disk that may be built together with a project. A module need not name its aggregator as its parent. */
final class Neighbours {
    private final Map<Path, Model> outlines = new LinkedHashMap<>();

    /** Takes POMs or their folders, of which those that do not exist are left out. */
    Neighbours(Stream<Path> starts) {
        starts.forEach(this::add);
    }

    private void add(Path location) {
        Path pom = PomReader.pomAt(location);
        if (!Files.isRegularFile(pom) || outlines.containsKey(pom)) {
            return;
        }
        Model model;
        try {
            model = PomReader.outline(pom);
        } catch (UncheckedIOException broken) {
            // Maven would not have got as far as the tests if the build needed this one.
            return;
        }
        outlines.put(pom, model);
        model.getModules().forEach(module -> add(pom.resolveSibling(module)));
        if (model.getParent() != null && !model.getParent().getRelativePath().isEmpty()) {
            add(pom.resolveSibling(model.getParent().getRelativePath()));
        }
    }

    /** Those that may have the given id, which only the effective POM can settle. */
    Stream<Path> candidates(String groupId, String artifactId) {
        return outlines.keySet().stream()
                .filter(pom -> mayBe(outline(pom).getGroupId(), groupId)
                        && mayBe(outline(pom).getArtifactId(), artifactId));
    }

    Optional<Path> named(String artifactId) {
        return outlines.keySet().stream()
                .filter(pom -> Objects.equals(artifactId, outline(pom).getArtifactId()))
                .findFirst();
    }

    /** A POM with its modules and theirs. */
    Set<Path> below(Path location) {
        Set<Path> found = new HashSet<>();
        Deque<Path> open = new ArrayDeque<>(List.of(location));
        while (!open.isEmpty()) {
            Path pom = PomReader.pomAt(open.pop());
            if (outlines.containsKey(pom) && found.add(pom)) {
                outline(pom).getModules().forEach(module -> open.add(pom.resolveSibling(module)));
            }
        }
        return found;
    }

    private Model outline(Path pom) {
        return requireNonNull(outlines.get(pom));
    }

    private static boolean mayBe(@Nullable String written, String wanted) {
        return written != null && (written.equals(wanted) || written.contains("${"));
    }
}
