package dev.berth.support.download.resolver;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.model.Model;
import org.apache.maven.model.io.DefaultModelReader;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.WorkspaceReader;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/** A project with its parents and neighbouring modules, which need not be installed in any repository. */
final class Workspace implements WorkspaceReader {
    private final WorkspaceRepository repository = new WorkspaceRepository();
    private final Map<String, Path> poms = new HashMap<>();
    private final Artifact project;

    Workspace(Path pom) {
        Model model = read(pom);
        String version = model.getVersion() == null ? model.getParent().getVersion() : model.getVersion();
        project = new DefaultArtifact(keyOf(model) + ":pom:" + (version.contains("${") ? "0" : version));
        add(pom);
    }

    Artifact project() {
        return project;
    }

    private void add(Path location) {
        Path pom = (Files.isDirectory(location) ? location.resolve("pom.xml") : location).normalize();
        if (!Files.isRegularFile(pom) || poms.containsValue(pom)) {
            return;
        }
        Model model = read(pom);
        if (poms.putIfAbsent(keyOf(model), pom) == null) {
            model.getModules().forEach(module -> add(pom.resolveSibling(module)));
            if (model.getParent() != null
                    && !model.getParent().getRelativePath().isEmpty()) {
                add(pom.resolveSibling(model.getParent().getRelativePath()));
            }
        }
    }

    private static Model read(Path pom) {
        try {
            return new DefaultModelReader().read(pom.toFile(), Map.of(DefaultModelReader.IS_STRICT, false));
        } catch (IOException e) {
            throw new UncheckedIOException(pom + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static String keyOf(Model model) {
        return (model.getGroupId() == null ? model.getParent().getGroupId() : model.getGroupId()) + ":"
                + model.getArtifactId();
    }

    @Override
    public WorkspaceRepository getRepository() {
        return repository;
    }

    @Override
    public @Nullable File findArtifact(Artifact artifact) {
        return Optional.ofNullable(poms.get(artifact.getGroupId() + ":" + artifact.getArtifactId()))
                .filter(pom -> artifact.getClassifier().isEmpty())
                .map(pom -> artifact.getExtension().equals("pom") ? pom : pom.resolveSibling("target/classes"))
                .filter(Files::exists)
                .map(Path::toFile)
                .orElse(null);
    }

    @Override
    public List<String> findVersions(Artifact artifact) {
        return findArtifact(artifact) == null ? List.of() : List.of(artifact.getVersion());
    }
}
