package dev.berth.support.download.resolver;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apiguardian.api.API;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.util.filter.DependencyFilterUtils;

/** Asks Maven Resolver for artifacts. Called by reflection, in the resolver's class loader. */
@API(status = API.Status.INTERNAL)
public final class MavenResolver {
    private MavenResolver() {}

    /**
     * Sets the resolver up.
     *
     * @param hints gets what may explain a later failure
     */
    public static UserBuild open(Map<String, String> options, Consumer<String> hints) throws SettingsBuildingException {
        BuildOptions build = new BuildOptions(options);
        Passwords passwords = new Passwords(build);
        UserBuild opened = new UserBuild(build, passwords);
        passwords.getProblems().forEach(problem -> hints.accept(problem.getMessage()));
        return opened;
    }

    /** Returns the files of some artifacts. */
    public static List<Path> artifacts(UserBuild build, List<String> coordinates) throws RepositoryException {
        List<ArtifactRequest> requests = coordinates.stream()
                .map(each -> new ArtifactRequest(new DefaultArtifact(each), build.repositories(), null))
                .toList();
        return filesOf(build.system().resolveArtifacts(build.newSession(), requests));
    }

    /** Returns the files of some artifacts, and of what they need at run time. */
    public static List<Path> classPath(UserBuild build, List<String> coordinates) throws RepositoryException {
        CollectRequest graph = new CollectRequest().setRepositories(build.repositories());
        coordinates.forEach(each -> graph.addDependency(new Dependency(new DefaultArtifact(each), "compile")));
        DependencyRequest request = new DependencyRequest(graph, DependencyFilterUtils.classpathFilter("runtime"));
        return filesOf(
                build.system().resolveDependencies(build.newSession(), request).getArtifactResults());
    }

    private static List<Path> filesOf(List<ArtifactResult> results) {
        return results.stream()
                .map(result -> result.getArtifact().getFile().toPath())
                .toList();
    }
}
