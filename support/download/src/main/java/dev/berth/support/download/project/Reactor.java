package dev.berth.support.download.project;

import dev.berth.support.download.resolver.BuildOptions;
import dev.berth.support.download.resolver.UserBuild;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.ModelBuilder;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.model.io.ModelReader;
import org.apache.maven.repository.internal.ArtifactDescriptorUtils;
import org.apache.maven.repository.internal.MavenWorkspaceReader;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.eclipse.aether.util.artifact.ArtifactIdUtils;
import org.jspecify.annotations.Nullable;

/** The modules that the build takes from their folders and not from a repository, with their effective POMs. */
final class Reactor implements MavenWorkspaceReader {
    private final WorkspaceRepository repository = new WorkspaceRepository();
    private final Map<Path, Project> projects = new HashMap<>();
    private final Set<Path> beingRead = new HashSet<>();
    private final Set<String> differences = new LinkedHashSet<>();
    private final UserBuild build;
    private final DefaultRepositorySystemSession session;
    private final BuiltClassPath classPath;
    private final Optional<Path> top;
    private final Path ownPom;
    private final Neighbours neighbours;
    private final ModelBuilder models;

    Reactor(UserBuild build, Path folder, List<Path> entries) {
        this.build = build;
        // A newer snapshot than the build's own would not be the one that the tests were compiled against.
        this.session =
                build.newSession().setWorkspaceReader(this).setUpdatePolicy(RepositoryPolicy.UPDATE_POLICY_NEVER);
        this.classPath = new BuiltClassPath(
                entries.stream().map(Reactor::real).toList(),
                real(session.getLocalRepository().getBasedir().toPath()));
        this.top = build.options().path("top").map(Reactor::real).map(PomReader::pomAt);
        Path own = real(folder);
        this.ownPom = top.filter(pom -> own.equals(pom.getParent())).orElse(own.resolve("pom.xml"));
        this.neighbours = new Neighbours(Stream.of(
                        Stream.of(ownPom),
                        top.stream(),
                        classPath
                                .outsideRepository()
                                .flatMap(entry -> projectsAbove(entry).limit(1)),
                        top.isPresent() ? Stream.<Path>empty() : projectsAbove(own))
                .flatMap(Function.identity()));
        this.models = new DefaultModelBuilderFactory() {
            @Override
            protected ModelReader newModelReader() {
                return new PomReader(neighbours::named);
            }
        }.newInstance();
    }

    Project ownProject() {
        return project(ownPom);
    }

    /** The module that makes an artifact in this build. */
    Optional<Project> moduleOf(Artifact artifact) {
        return neighbours
                .candidates(artifact.getGroupId(), artifact.getArtifactId())
                // A POM may import an earlier release of one of its own modules.
                .filter(pom -> !beingRead.contains(pom))
                .map(this::project)
                .filter(module -> ArtifactIdUtils.equalsVersionlessId(
                        module.artifact("pom"), ArtifactDescriptorUtils.toPomArtifact(artifact)))
                .filter(module -> module.model().getVersion().equals(artifact.getBaseVersion()))
                .filter(this::isInBuild)
                .findFirst();
    }

    /** The class path settles it for a jar. It has no overlays and BOMs, for which the command line must do. */
    private boolean isInBuild(Project module) {
        if (classPath.builtBy(module).findAny().isPresent()) {
            return true;
        }
        Path pom = module.model().getPomFile().toPath();
        BuildOptions options = build.options();
        List<String> chosen = options.included("projects");
        return classPath.inRepository(module.artifact("jar")).isEmpty()
                && top.map(start -> neighbours.below(start).contains(pom)).orElse(true)
                && options.excluded("projects").stream().noneMatch(name -> selects(name, module))
                && (chosen.isEmpty()
                        || options.has("alsoMake")
                        || chosen.stream().anyMatch(name -> selects(name, module)));
    }

    private boolean selects(String selector, Project module) {
        return selector.contains(":")
                ? List.of(":" + module, module.model().getGroupId() + ":" + module)
                        .contains(selector)
                : PomReader.pomAt(top.orElse(ownPom).resolveSibling(selector))
                        .equals(module.model().getPomFile().toPath());
    }

    private Project project(Path pom) {
        Project known = projects.get(pom);
        if (known != null) {
            return known;
        }
        beingRead.add(pom);
        try {
            Project project = new Project(models.build(new DefaultModelBuildingRequest()
                            .setPomFile(pom.toFile())
                            .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL)
                            .setBuildStartTime(Date.from(Instant.now()))
                            .setProfiles(build.profiles())
                            .setActiveProfileIds(build.activeProfiles())
                            .setInactiveProfileIds(build.options().excluded("profiles"))
                            .setSystemProperties(build.options().systemProperties())
                            .setUserProperties(build.options().userProperties())
                            .setModelResolver(new RepositoryPoms(build.system(), session, build.repositories())))
                    .getEffectiveModel());
            projects.put(pom, project);
            return project;
        } catch (ModelBuildingException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        } finally {
            beingRead.remove(pom);
        }
    }

    UserBuild build() {
        return build;
    }

    RepositorySystemSession session() {
        return session;
    }

    BuiltClassPath classPath() {
        return classPath;
    }

    /** What Maven may do to the WAR and Berth does not. */
    Set<String> differences() {
        return differences;
    }

    @Override
    public @Nullable Model findModel(Artifact artifact) {
        return moduleOf(artifact).map(Project::model).orElse(null);
    }

    @Override
    public @Nullable File findArtifact(Artifact artifact) {
        return artifact.getExtension().equals("pom")
                ? moduleOf(artifact).map(module -> module.model().getPomFile()).orElse(null)
                : null;
    }

    @Override
    public List<String> findVersions(Artifact artifact) {
        return neighbours
                .candidates(artifact.getGroupId(), artifact.getArtifactId())
                .filter(pom -> !beingRead.contains(pom))
                .map(pom -> project(pom).model().getVersion())
                .filter(version -> moduleOf(artifact.setVersion(version)).isPresent())
                .toList();
    }

    @Override
    public WorkspaceRepository getRepository() {
        return repository;
    }

    private static Stream<Path> projectsAbove(Path path) {
        return Stream.iterate(path, Objects::nonNull, Path::getParent)
                .filter(folder -> Files.isRegularFile(folder.resolve("pom.xml")));
    }

    /** Maven and an IDE may reach one folder by different links. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path.toAbsolutePath().normalize();
        }
    }
}
