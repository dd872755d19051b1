package dev.berth.migration.internal.tool;

import dev.berth.migration.internal.build.BuildFile;
import dev.berth.migration.internal.plan.Project;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds and reads the files of a project that a migration may need. */
final class ProjectFiles extends SimpleFileVisitor<Path> {
    private static final int MAX_BYTES = 5 << 20;

    /** By their paths from the root. */
    final Map<Path, TextFile> texts = new TreeMap<>();

    final Map<Path, String> unreadable = new TreeMap<>();

    private final Path root;

    private ProjectFiles(Path root) {
        this.root = root;
    }

    static ProjectFiles in(Path root) throws IOException {
        ProjectFiles files = new ProjectFiles(root);
        Files.walkFileTree(root, files);
        return files;
    }

    /** Returns whether the migration may have to change a file. */
    static boolean isEditable(Path path) {
        return (BuildFile.isNamedLikeOne(path) && !Project.isInSources(path))
                || String.valueOf(path.getFileName()).matches(".*\\.java|.*arquillian.*\\.xml");
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        String name = String.valueOf(folder.getFileName());
        boolean isOutput = name.matches("target|build|bin|out")
                && Stream.of("pom.xml", "build.gradle", "build.gradle.kts")
                        .allMatch(build -> Files.notExists(folder.resolve(build)))
                && !Project.isInSources(root.relativize(folder));
        return !folder.equals(root) && (isOutput || name.matches("\\..*|node_modules"))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        Path path = root.relativize(file);
        boolean isTestText = Project.isInSources(path)
                && !Project.isInMainSources(path)
                && path.toString().matches(".*\\.(xml|ya?ml|json|properties|kt|groovy|scala|LoadableExtension)");
        if (isEditable(path) || isTestText || path.endsWith("libs.versions.toml")) {
            try {
                if (Files.size(file) <= MAX_BYTES) {
                    texts.put(path, TextFile.of(Files.readAllBytes(file)));
                } else if (isEditable(path)) {
                    unreadable.put(path, "it is larger than 5 MB");
                }
            } catch (IOException e) {
                return visitFileFailed(file, e);
            }
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        unreadable.put(root.relativize(file), failure.toString());
        return FileVisitResult.CONTINUE;
    }
}
