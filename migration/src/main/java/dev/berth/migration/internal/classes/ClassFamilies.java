package dev.berth.migration.internal.classes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Files that share Arquillian's types, by inheritance or through a helper, can only move together. */
public final class ClassFamilies {
    private final Map<String, List<TestFile>> byName = new HashMap<>();
    private final Map<TestFile, Set<TestFile>> ancestries = new HashMap<>();
    private final Map<TestFile, Set<TestFile>> families = new LinkedHashMap<>();

    public ClassFamilies(List<TestFile> files) {
        for (TestFile file : files) {
            file.declared.forEach(name ->
                    byName.computeIfAbsent(name, absent -> new ArrayList<>()).add(file));
        }
        Set<TestFile> users = new LinkedHashSet<>(files.stream()
                .filter(file -> inherits(file, TestFile.Trait.ARQUILLIAN))
                .toList());
        for (TestFile user : users) {
            ancestryOf(user).forEach(ancestor -> join(user, ancestor));
            named(user.mentioned, user).filter(users::contains).forEach(other -> join(user, other));
        }
        users.stream().filter(this::isTest).forEach(this::judge);
    }

    /** Returns all files that use Arquillian, and their supertypes. */
    public Set<TestFile> members() {
        return families.keySet();
    }

    public void join(TestFile one, TestFile other) {
        Set<TestFile> family = families.computeIfAbsent(one, absent -> new LinkedHashSet<>(Set.of(one)));
        if (!family.contains(other)) {
            for (TestFile member : families.getOrDefault(other, Set.of(other))) {
                family.add(member);
                families.put(member, family);
            }
        }
    }

    /** Returns why a file stays, or nothing if it moves. */
    public Optional<String> obstacleOf(TestFile file) {
        Set<TestFile> family = families.getOrDefault(file, Set.of());
        return file.obstacles.stream()
                .findFirst()
                .or(() -> Stream.concat(ancestryOf(file).stream(), family.stream())
                        .flatMap(other -> other.obstacles.stream()
                                .map(reason -> "is tied to " + other.path.getFileName() + ", which " + reason))
                        .findFirst())
                .or(() -> family.stream().anyMatch(this::isTest)
                        ? Optional.empty()
                        : Optional.of("is not used by a Jupiter test of this project"));
    }

    public boolean isTest(TestFile file) {
        return file.has(TestFile.Trait.CONCRETE_CLASS) && inherits(file, TestFile.Trait.JUPITER_MARKER);
    }

    /** Returns whether a test that runs in a container has, or inherits, this file's methods. */
    public boolean servesContainerTests(TestFile file) {
        return families.getOrDefault(file, Set.of()).stream()
                .anyMatch(test -> isTest(test)
                        && runsInContainer(test)
                        && ancestryOf(test).contains(file));
    }

    private boolean runsInContainer(TestFile test) {
        return inherits(test, TestFile.Trait.TESTABLE_DEPLOYMENT) && !inherits(test, TestFile.Trait.CLIENT_CLASS);
    }

    private void judge(TestFile test) {
        for (TestFile file : ancestryOf(test)) {
            file.superclasses.stream()
                    .filter(name -> named(Set.of(name), file).findAny().isEmpty())
                    .forEach(name -> test.mustStay("extends " + name + ", whose source is not in this project"));
            if (runsInContainer(test)) {
                file.extensions.forEach(name -> test.mustStay(
                        "has the extension " + name + ", which would no longer run outside the container"));
            }
            if (file.has(TestFile.Trait.DATA_DEFAULTS)
                    && !file.equals(test)
                    && test.has(TestFile.Trait.DATA_ANNOTATIONS)) {
                test.mustStay("combines its persistence annotations with those of " + file.path.getFileName());
            }
        }
        if (!inherits(test, TestFile.Trait.DEPLOYMENT)) {
            test.mustStay("has no @Deployment method, so Berth would deploy the whole project");
        }
    }

    private boolean inherits(TestFile file, TestFile.Trait trait) {
        return ancestryOf(file).stream().anyMatch(each -> each.has(trait));
    }

    /** The file comes first. */
    private Set<TestFile> ancestryOf(TestFile file) {
        return ancestries.computeIfAbsent(file, absent -> {
            Set<TestFile> found = new LinkedHashSet<>();
            Deque<TestFile> open = new ArrayDeque<>(List.of(file));
            while (!open.isEmpty()) {
                TestFile next = open.remove();
                if (found.add(next)) {
                    named(next.inherited, next).forEach(open::add);
                }
            }
            return found;
        });
    }

    /** Modules may each have a class of one name, so the nearest counts. */
    private Stream<TestFile> named(Set<String> names, TestFile from) {
        return names.stream()
                .sorted()
                .flatMap(name -> byName.getOrDefault(name, List.of()).stream()
                        .filter(from::canSee)
                        .max(Comparator.<TestFile, Boolean>comparing(
                                        other -> from.text.contains(other.packageName + "." + name + ";"))
                                .thenComparingInt(other -> Arrays.mismatch(
                                        (from.path + "/").toCharArray(),
                                        other.path.toString().toCharArray())))
                        .stream());
    }
}
