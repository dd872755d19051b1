package dev.berth.support.download.project;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.building.FileModelSource;
import org.apache.maven.model.building.ModelProcessor;
import org.apache.maven.model.io.DefaultModelReader;
import org.codehaus.plexus.util.xml.XmlStreamReader;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** Reads a POM, and fills in what Maven 4 lets it leave out, so that Maven 3's model builder takes it. */
final class PomReader extends DefaultModelReader {
    private final Function<String, Optional<Path>> pomOfArtifact;

    PomReader(Function<String, Optional<Path>> pomOfArtifact) {
        this.pomOfArtifact = pomOfArtifact;
    }

    @Override
    public Model read(InputStream input, Map<String, ?> options) throws IOException {
        Model model = super.read(input, options);
        if (options.get(ModelProcessor.SOURCE) instanceof FileModelSource source && isMaven4s(model)) {
            completeParent(model, source.getFile().toPath(), new HashSet<>());
            model.setModelVersion("4.0.0");
            Stream.concat(Stream.of(model), model.getProfiles().stream())
                    .flatMap(part -> Stream.concat(
                            part.getDependencies().stream(),
                            Stream.ofNullable(part.getDependencyManagement())
                                    .flatMap(managed -> managed.getDependencies().stream())))
                    .forEach(this::completeDependency);
        }
        return model;
    }

    /** The file alone, with its coordinates and its modules, also those of its profiles. */
    static Model outline(Path pom) {
        Model model = withCoordinates(pom, new HashSet<>());
        model.getProfiles().forEach(profile -> profile.getModules().forEach(model::addModule));
        if (isMaven4s(model)) {
            subprojectsOf(pom).forEach(model::addModule);
            if (model.getModules().isEmpty() && model.getPackaging().equals("pom")) {
                Stream.of(requireNonNullElse(pom.resolveSibling(".").toFile().list(), new String[0]))
                        .forEach(model::addModule);
            }
        }
        return model;
    }

    static Path pomAt(Path location) {
        return (Files.isDirectory(location) ? location.resolve("pom.xml") : location).normalize();
    }

    private static Model withCoordinates(Path pom, Set<Path> seen) {
        try {
            Model model = new DefaultModelReader().read(pom.toFile(), Map.of(IS_STRICT, false));
            if (model.getParent() != null) {
                completeParent(model, pom, seen);
                model.setGroupId(Optional.ofNullable(model.getGroupId())
                        .orElse(model.getParent().getGroupId()));
                model.setVersion(Optional.ofNullable(model.getVersion())
                        .orElse(model.getParent().getVersion()));
            }
            return model;
        } catch (IOException e) {
            throw new UncheckedIOException(pom + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static void completeParent(Model model, Path pom, Set<Path> seen) {
        Parent parent = model.getParent();
        if (parent == null || !isMaven4s(model) || !seen.add(pom)) {
            return;
        }
        Path file = pomAt(pom.resolveSibling(parent.getRelativePath()));
        if ((parent.getArtifactId() == null || parent.getVersion() == null) && Files.isRegularFile(file)) {
            Model above = withCoordinates(file, seen);
            if (parent.getArtifactId() == null || parent.getArtifactId().equals(above.getArtifactId())) {
                parent.setGroupId(above.getGroupId());
                parent.setArtifactId(above.getArtifactId());
                parent.setVersion(above.getVersion());
            }
        }
    }

    private void completeDependency(Dependency dependency) {
        if (dependency.getVersion() == null || dependency.getGroupId() == null) {
            pomOfArtifact
                    .apply(dependency.getArtifactId())
                    .map(PomReader::outline)
                    .filter(module -> dependency.getGroupId() == null
                            || dependency.getGroupId().equals("${project.groupId}")
                            || dependency.getGroupId().equals(module.getGroupId()))
                    .ifPresent(module -> {
                        dependency.setGroupId(module.getGroupId());
                        dependency.setVersion(requireNonNullElse(dependency.getVersion(), module.getVersion()));
                    });
        }
    }

    private static List<String> subprojectsOf(Path pom) {
        try (Reader reader = new XmlStreamReader(pom.toFile())) {
            Configuration project = new Configuration(Xpp3DomBuilder.build(reader));
            return Stream.concat(Stream.of(project), project.child("profiles").children().stream())
                    .flatMap(part -> part.list("subprojects").stream())
                    .toList();
        } catch (IOException | XmlPullParserException e) {
            throw new IllegalArgumentException(pom + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static boolean isMaven4s(Model model) {
        return !"4.0.0".equals(model.getModelVersion());
    }
}
