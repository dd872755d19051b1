package dev.berth.console.internal.discovery;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.PostDiscoveryFilter;

/**
 * The tests of an application.
 *
 * @param broken the classes that look like tests and cannot be run, each with the reason
 */
public record Catalog(List<Entry> entries, Map<String, Throwable> broken) {
    /** One test method, and the class through which JUnit finds it. */
    public record Entry(Class<?> root, TestName name, Set<String> tags, boolean isInvalid) {}

    /** That is how Vintage shows a class that JUnit 4 refuses. */
    static boolean isInvalid(TestDescriptor node) {
        return node.getDisplayName().equals("initializationError");
    }

    /** Each class is discovered alone, so that a broken one does not take the others with it. */
    public static Catalog of(SortedSet<String> candidates, ClassLoader loader) {
        Launcher launcher = Launchers.create();
        Map<TestName, Entry> entries =
                new TreeMap<>(Comparator.comparing(TestName::className).thenComparing(TestName::method));
        Map<String, Throwable> broken = new TreeMap<>();
        for (String candidate : candidates) {
            try {
                Class<?> type = Class.forName(candidate, false, loader);
                if (entries.keySet().stream()
                                .noneMatch(known -> known.className().equals(candidate))
                        && canHaveTests(type)) {
                    discover(type, launcher).forEach(entry -> entries.putIfAbsent(entry.name(), entry));
                }
            } catch (ClassNotFoundException | LinkageError | RuntimeException e) {
                broken.put(candidate, e);
            }
        }
        return new Catalog(List.copyOf(entries.values()), broken);
    }

    /** Libraries have subclasses of JUnit 3's {@code TestCase} without tests, each of which would be a failure. */
    private static boolean canHaveTests(Class<?> type) {
        // This also fails with the name of a missing class, which JUnit would pass over.
        List<Method> methods = ReflectionSupport.findMethods(type, any -> true, HierarchyTraversalMode.TOP_DOWN);
        boolean isTestCase = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .anyMatch(each -> each.getName().equals("junit.framework.TestCase"));
        boolean isInner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
        return !isInner
                && (!isTestCase
                        || type.getAnnotations().length > 0
                        || methods.stream().anyMatch(method -> method.getName().matches("test.*|suite")));
    }

    private static List<Entry> discover(Class<?> type, Launcher launcher) {
        List<Entry> found = new ArrayList<>();
        PostDiscoveryFilter collector = node -> {
            if (node.getChildren().isEmpty() && TestDescriptor.containsTests(node) && !node.isRoot()) {
                found.add(new Entry(
                        type,
                        TestName.of(node),
                        node.getTags().stream().map(TestTag::getName).collect(Collectors.toSet()),
                        isInvalid(node)));
            }
            return FilterResult.included(null);
        };
        launcher.discover(Launchers.request(List.of(type)).filters(collector).build());
        return found;
    }
}
