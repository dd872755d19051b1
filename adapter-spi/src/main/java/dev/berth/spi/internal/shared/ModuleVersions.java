package dev.berth.spi.internal.shared;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds modules of different releases on one class path, which would otherwise fail with a linkage error.
 *
 * <p>Modules of other releases call this class, so its name and method must never change.
 */
public final class ModuleVersions {
    private static final String FOLDER = "META-INF/maven/dev.berth/";
    private static final Pattern IDENTITY = Pattern.compile(Pattern.quote(FOLDER) + "(berth-[^/]+)/pom\\.properties");

    private static final Map<ClassLoader, Optional<String>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private ModuleVersions() {}

    /** Returns a message for the user, unless all of Berth's jars that the loader sees have one version. */
    public static Optional<String> mismatchIn(ClassLoader loader) {
        return KNOWN.computeIfAbsent(loader, ModuleVersions::search);
    }

    private static Optional<String> search(ClassLoader loader) {
        Map<String, Set<String>> modulesByVersion = new TreeMap<>();
        loader.resources(FOLDER).forEach(folder -> read(folder, modulesByVersion));
        if (modulesByVersion.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(
                modulesByVersion.entrySet().stream()
                        .map(version -> version.getKey() + " (" + String.join(", ", version.getValue()) + ")")
                        .collect(
                                joining(
                                        " and ",
                                        "Berth's modules must all have one version, but the class path has ",
                                        ". Import dev.berth:berth-bom in <dependencyManagement>, and remove the modules' own versions")));
    }

    private static void read(URL folder, Map<String, Set<String>> modulesByVersion) {
        try {
            if (!(folder.openConnection() instanceof JarURLConnection connection)) {
                return;
            }
            connection.setUseCaches(false);
            try (JarFile jar = connection.getJarFile()) {
                for (JarEntry entry : Collections.list(jar.entries())) {
                    Matcher module = IDENTITY.matcher(entry.getName());
                    if (module.matches()) {
                        Properties identity = new Properties();
                        identity.load(jar.getInputStream(entry));
                        modulesByVersion
                                .computeIfAbsent(
                                        identity.getProperty("version", "no version"), absent -> new TreeSet<>())
                                .add(module.group(1));
                    }
                }
            }
        } catch (IOException unreadable) {
            // Whoever needs a class from that jar says so.
        }
    }
}
