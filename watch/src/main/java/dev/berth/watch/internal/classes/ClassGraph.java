package dev.berth.watch.internal.classes;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The project's classes on one class path, and which of them lead to which. */
public final class ClassGraph {
    private final Map<String, ClassFacts> classes = new HashMap<>();
    private final Map<String, List<String>> edges = new HashMap<>();
    private final Set<String> removed;

    /** Takes the classes, and the names of removed ones, which those that still name them are to reach. */
    public ClassGraph(Stream<ClassFacts> inClassPathOrder, Set<String> removed) {
        inClassPathOrder.forEach(facts -> classes.putIfAbsent(facts.name(), facts));
        this.removed = removed;
    }

    public boolean has(String name) {
        return classes.containsKey(name) || removed.contains(name);
    }

    public Stream<ClassFacts> factsOf(Collection<String> names) {
        return names.stream().flatMap(name -> Stream.ofNullable(classes.get(name)));
    }

    /** The project's classes among some names, with all that they need. */
    public Set<String> reach(Collection<String> names) {
        Set<String> reached = new HashSet<>();
        Deque<String> unread = new ArrayDeque<>();
        names.stream().filter(this::has).filter(reached::add).forEach(unread::add);
        while (!unread.isEmpty()) {
            edges.computeIfAbsent(unread.remove(), this::neededBy).stream()
                    .filter(reached::add)
                    .forEach(unread::add);
        }
        return reached;
    }

    private List<String> neededBy(String name) {
        return factsOf(List.of(name))
                .flatMap(ClassFacts::mentions)
                .filter(this::has)
                .distinct()
                .toList();
    }
}
