package dev.berth.junit.internal.archive;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What a library holds and what it needs, each read once for all deployments. */
final class JarIndex {
    private static final Map<Jars.Fingerprint, Set<String>> PATHS = new ConcurrentHashMap<>();
    private static final Map<Jars.Fingerprint, Set<String>> REFERENCES = new ConcurrentHashMap<>();

    private final byte[] jar;
    private final Jars.Fingerprint fingerprint;

    JarIndex(byte[] jar) {
        this.jar = jar;
        this.fingerprint = Jars.Fingerprint.of(jar);
    }

    Set<String> paths() {
        return PATHS.computeIfAbsent(
                fingerprint, absent -> Set.copyOf(Jars.read(jar).keySet()));
    }

    /** The classes that it names and does not hold. */
    Set<String> references() {
        return REFERENCES.computeIfAbsent(fingerprint, absent -> {
            Map<String, byte[]> entries = Jars.read(jar);
            Set<String> references = new HashSet<>();
            entries.forEach((path, bytes) -> {
                if (path.endsWith(ClassFile.SUFFIX)) {
                    references.addAll(new ClassFile(bytes).references());
                }
            });
            references.removeIf(name -> entries.containsKey(ClassFile.pathOf(name)));
            return references;
        });
    }
}
