package dev.berth.console.internal.discovery;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletContext;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Finds the classes of a web module that may have tests. It loads none, since most could not even be linked. */
public final class ClassScan {
    private static final List<String> JUPITER = List.of(
            "@org.junit.jupiter.api.Test",
            "@org.junit.jupiter.api.TestFactory",
            "@org.junit.jupiter.api.TestTemplate",
            "@org.junit.jupiter.api.RepeatedTest",
            "@org.junit.jupiter.api.Nested",
            "@org.junit.jupiter.params.ParameterizedTest");
    private static final List<String> VINTAGE =
            List.of("@org.junit.Test", "@org.junit.runner.RunWith", "junit.framework.TestCase");
    private static final Pattern SKIPPED = Pattern.compile("(org/junit|junit|META-INF|dev/berth/(console|runtime))/.*");
    private static final Pattern ANONYMOUS = Pattern.compile(".*\\$\\d.*");

    private final ServletContext module;
    private final Map<String, List<ClassFacts>> bySource = new HashMap<>();

    private ClassScan(ServletContext module) {
        this.module = module;
    }

    public static SortedSet<String> candidatesIn(ServletContext module) throws IOException {
        ClassScan scan = new ClassScan(module);
        scan.folder("/WEB-INF/classes/");
        for (String path : scan.below("/WEB-INF/lib/")) {
            if (path.matches(".*\\.jar/?")) {
                scan.jar(path);
            }
        }
        return scan.heirsOf(Stream.concat(JUPITER.stream(), Launchers.hasVintage() ? VINTAGE.stream() : Stream.empty())
                .toList());
    }

    private Set<String> below(String path) {
        return requireNonNullElse(module.getResourcePaths(path), Set.of());
    }

    private void folder(String folder) throws IOException {
        for (String path : below(folder)) {
            if (path.endsWith("/")) {
                folder(path);
            } else if (path.endsWith(".class")) {
                try (InputStream in = module.getResourceAsStream(path)) {
                    add(in.readAllBytes());
                }
            }
        }
    }

    private void jar(String path) throws IOException {
        if (path.endsWith("/")) {
            folder(path);
            return;
        }
        try (ZipInputStream jar = new ZipInputStream(new BufferedInputStream(module.getResourceAsStream(path)))) {
            for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
                if (entry.getName().endsWith(".class")) {
                    add(jar.readAllBytes());
                }
            }
        }
    }

    private void add(byte[] file) {
        ClassFacts.of(file)
                .filter(facts ->
                        !SKIPPED.matcher(facts.name().replace('.', '/')).matches())
                .ifPresent(facts -> facts.sources()
                        .forEach(source -> bySource.computeIfAbsent(source, absent -> new ArrayList<>())
                                .add(facts)));
    }

    /** Tests are inherited, and an annotation can stand for {@code @Test}. */
    private SortedSet<String> heirsOf(List<String> marks) {
        SortedSet<String> concrete = new TreeSet<>();
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(marks);
        while (!open.isEmpty()) {
            for (ClassFacts heir : bySource.getOrDefault(open.remove(), List.of())) {
                if (seen.add(heir.name())) {
                    open.add(heir.sources().contains(Annotation.class.getName()) ? "@" + heir.name() : heir.name());
                    if (!heir.isAbstract() && !ANONYMOUS.matcher(heir.name()).matches()) {
                        concrete.add(heir.name());
                    }
                }
            }
        }
        return concrete;
    }
}
