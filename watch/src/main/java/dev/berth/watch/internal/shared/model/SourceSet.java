package dev.berth.watch.internal.shared.model;

import java.nio.file.Path;
import java.util.List;

/**
 * Sources and resources that are built into one folder.
 *
 * @param generated where annotation processors write sources
 * @param options javac's, apart from paths
 * @param obstacle why a call of javac would not give what the build tool gives, or empty if it would
 */
public record SourceSet(
        List<Path> roots,
        List<ResourceFolder> resources,
        Path output,
        Path generated,
        List<Path> classPath,
        List<Path> processorPath,
        List<String> options,
        String obstacle) {}
