package dev.berth.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/** Fetches what a plugin would add to a module's class path. */
record Artifacts(RepositorySystem resolver, MavenSession session) {
    /** Takes {@code group:artifact:type:classifier:version}, and returns the jars with what they need at run time. */
    List<Path> resolve(List<String> coordinates) {
        return resolve(coordinates, session.getCurrentProject().getRemoteProjectRepositories());
    }

    /** As {@link #resolve(List)}, from the repositories of the plugins. */
    List<Path> resolveForPlugin(String coordinates) {
        return resolve(List.of(coordinates), session.getCurrentProject().getRemotePluginRepositories());
    }

    private List<Path> resolve(List<String> coordinates, List<RemoteRepository> repositories) {
        List<Dependency> wanted = coordinates.stream()
                .map(text -> new Dependency(new DefaultArtifact(text), "runtime"))
                .toList();
        CollectRequest collect = new CollectRequest(wanted, null, repositories);
        try {
            return resolver
                    .resolveDependencies(session.getRepositorySession(), new DependencyRequest(collect, null))
                    .getArtifactResults()
                    .stream()
                    .map(result -> result.getArtifact().getFile().toPath())
                    .toList();
        } catch (DependencyResolutionException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** The version that the module's {@code dependencyManagement} gives an artifact. */
    Optional<String> managedVersion(String group, String artifact) {
        return Stream.ofNullable(session.getCurrentProject().getDependencyManagement())
                .flatMap(management -> management.getDependencies().stream())
                .filter(managed -> managed.getGroupId().equals(group)
                        && managed.getArtifactId().equals(artifact))
                .map(managed -> managed.getVersion())
                .findFirst();
    }
}
