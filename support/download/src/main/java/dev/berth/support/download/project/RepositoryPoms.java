package dev.berth.support.download.project;

import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.FileModelSource;
import org.apache.maven.model.resolution.ModelResolver;
import org.apache.maven.model.resolution.UnresolvableModelException;
import org.apache.maven.repository.internal.ArtifactDescriptorUtils;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.version.Version;

/** Finds parents and imported BOMs in the reactor or the repositories. */
final class RepositoryPoms implements ModelResolver {
    private final RepositorySystem system;
    private final RepositorySystemSession session;
    private final List<RemoteRepository> repositories;

    RepositoryPoms(RepositorySystem system, RepositorySystemSession session, List<RemoteRepository> repositories) {
        this.system = system;
        this.session = session;
        this.repositories = new ArrayList<>(repositories);
    }

    @Override
    public FileModelSource resolveModel(String groupId, String artifactId, String version)
            throws UnresolvableModelException {
        try {
            Artifact range = new DefaultArtifact(groupId, artifactId, "pom", version);
            Version highest = system.resolveVersionRange(session, new VersionRangeRequest(range, repositories, null))
                    .getHighestVersion();
            Artifact pom = highest == null ? range : range.setVersion(highest.toString());
            return new FileModelSource(system.resolveArtifact(session, new ArtifactRequest(pom, repositories, null))
                    .getArtifact()
                    .getFile());
        } catch (RepositoryException e) {
            throw new UnresolvableModelException(e.getMessage(), groupId, artifactId, version, e);
        }
    }

    @Override
    public FileModelSource resolveModel(Parent parent) throws UnresolvableModelException {
        return resolveModel(parent.getGroupId(), parent.getArtifactId(), parent.getVersion());
    }

    @Override
    public FileModelSource resolveModel(org.apache.maven.model.Dependency bom) throws UnresolvableModelException {
        return resolveModel(bom.getGroupId(), bom.getArtifactId(), bom.getVersion());
    }

    @Override
    public void addRepository(Repository repository) {
        addRepository(repository, false);
    }

    @Override
    public void addRepository(Repository repository, boolean replace) {
        RemoteRepository added = system.newResolutionRepositories(
                        session, List.of(ArtifactDescriptorUtils.toRemoteRepository(repository)))
                .get(0);
        if (replace) {
            repositories.removeIf(known -> known.getId().equals(added.getId()));
        }
        if (repositories.stream().noneMatch(known -> known.getId().equals(added.getId()))) {
            repositories.add(added);
        }
    }

    @Override
    public ModelResolver newCopy() {
        return new RepositoryPoms(system, session, repositories);
    }
}
