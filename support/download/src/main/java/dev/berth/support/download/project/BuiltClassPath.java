package dev.berth.support.download.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.aether.artifact.Artifact;

/** The tests' class path, which shows what the build has really chosen: which release, and a module or its old jar. */
record BuiltClassPath(List<Path> entries, Path localRepository) {
    /** The repository's copy of an artifact, in whatever version. */
    Optional<Artifact> inRepository(Artifact artifact) {
        Path folder = Path.of(artifact.getGroupId().replace('.', '/'), artifact.getArtifactId());
        String end = (artifact.getClassifier().isEmpty() ? "" : "-" + artifact.getClassifier()) + "."
                + artifact.getExtension();
        return entries.stream()
                .filter(entry -> entry.getNameCount() > 2
                        && entry.resolve("../..").normalize().endsWith(folder))
                .map(entry -> artifact.setVersion(
                                entry.getName(entry.getNameCount() - 2).toString())
                        .setFile(entry.toFile()))
                .filter(found -> found.getFile()
                        .getName()
                        .replaceFirst("-\\d{8}\\.\\d{6}-\\d+", "-SNAPSHOT")
                        .equals(artifact.getArtifactId() + "-" + found.getVersion() + end))
                .findFirst();
    }

    /** What a module has built itself. */
    Stream<Path> builtBy(Project module) {
        return outsideRepository()
                .filter(entry -> Stream.of(module.buildFolder(), module.classes(), module.testClasses())
                        .anyMatch(entry::startsWith));
    }

    Stream<Path> outsideRepository() {
        return entries.stream().filter(entry -> !entry.startsWith(localRepository));
    }
}
