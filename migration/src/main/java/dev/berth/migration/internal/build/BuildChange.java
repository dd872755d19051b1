package dev.berth.migration.internal.build;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What is to change in one build file. */
public final class BuildChange {
    /** A dependency that is to stay is in its own list. */
    final Map<Dependency, List<Dependency>> replacements = new LinkedHashMap<>();

    final Set<Dependency> additions = new LinkedHashSet<>();
    final Set<Dependency> mainAdditions = new LinkedHashSet<>();
    boolean importsBom;

    public void replace(Dependency old, List<Dependency> replacement) {
        replacements.put(old, replacement);
    }

    public void add(Dependency dependency, boolean isForMainCode) {
        (isForMainCode ? mainAdditions : additions).add(dependency);
        additions.removeAll(mainAdditions);
    }

    public boolean adds(Dependency dependency) {
        return additions.contains(dependency) || mainAdditions.contains(dependency);
    }

    public void importBom() {
        importsBom = true;
    }

    /** Returns whether the file gets an artifact of Berth's. */
    public boolean addsBerth() {
        return Stream.concat(
                        replacements.values().stream().flatMap(List::stream),
                        Stream.concat(additions.stream(), mainAdditions.stream()))
                .anyMatch(dependency -> dependency.group().equals(Dependency.BERTH));
    }
}
