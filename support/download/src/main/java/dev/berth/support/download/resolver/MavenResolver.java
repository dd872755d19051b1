package dev.berth.support.download.resolver;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.context.Runtimes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyFilter;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.util.filter.DependencyFilterUtils;

/** Asks Maven Resolver for artifacts. */
public final class MavenResolver {
    private MavenResolver() {}

    /** Called by reflection, in the resolver's class loader. */
    public static List<Path> resolve(List<String> coordinates, String kind, Map<String, String> options)
            throws RepositoryException, SettingsBuildingException {
        try (Context configured = Runtimes.INSTANCE.getRuntime().create(overrides(options));
                Context context = configured.customize(configured.contextOverrides().toBuilder()
                        .offline(options.containsKey("offline") || settingsSayOffline(configured))
                        .build())) {
            List<ArtifactResult> results = switch (kind) {
                case "artifact" -> alone(coordinates, context);
                case "project" -> ofProject(new Workspace(Path.of(coordinates.get(0))), context);
                default -> withDependencies(coordinates, context);
            };
            return results.stream()
                    .map(result -> result.getArtifact().getFile().toPath())
                    .toList();
        }
    }

    /** The one setting that the library passes over. */
    private static boolean settingsSayOffline(Context context) throws SettingsBuildingException {
        DefaultSettingsBuildingRequest request = new DefaultSettingsBuildingRequest();
        request.setSystemProperties(System.getProperties())
                .setUserSettingsFile(context.mavenUserHome().settingsXml().toFile());
        if (context.mavenSystemHome() != null) {
            request.setGlobalSettingsFile(
                    context.mavenSystemHome().settingsXml().toFile());
        }
        return new DefaultSettingsBuilderFactory()
                .newInstance()
                .build(request)
                .getEffectiveSettings()
                .isOffline();
    }

    private static List<ArtifactResult> alone(List<String> coordinates, Context context) throws RepositoryException {
        List<ArtifactRequest> requests = coordinates.stream()
                .map(each -> new ArtifactRequest(new DefaultArtifact(each), context.remoteRepositories(), null))
                .toList();
        return context.repositorySystem().resolveArtifacts(context.repositorySystemSession(), requests);
    }

    private static List<ArtifactResult> withDependencies(List<String> coordinates, Context context)
            throws RepositoryException {
        CollectRequest graph = new CollectRequest().setRepositories(context.remoteRepositories());
        coordinates.forEach(each -> graph.addDependency(new Dependency(new DefaultArtifact(each), "compile")));
        DependencyRequest request = new DependencyRequest(graph, DependencyFilterUtils.classpathFilter("runtime"));
        return context.repositorySystem()
                .resolveDependencies(context.repositorySystemSession(), request)
                .getArtifactResults();
    }

    /** As the root of a graph, a project has neither its test nor its provided dependencies. */
    private static List<ArtifactResult> ofProject(Workspace workspace, Context context) throws RepositoryException {
        DefaultRepositorySystemSession session =
                new DefaultRepositorySystemSession(context.repositorySystemSession()).setWorkspaceReader(workspace);
        CollectRequest graph =
                new CollectRequest(new Dependency(workspace.project(), "compile"), context.remoteRepositories());
        DependencyFilter libraries = DependencyFilterUtils.andFilter(
                DependencyFilterUtils.classpathFilter("runtime"),
                (node, parents) ->
                        !parents.isEmpty() && node.getArtifact().getExtension().equals("jar"));
        return context.repositorySystem()
                .resolveDependencies(session, new DependencyRequest(graph, libraries))
                .getArtifactResults();
    }

    private static ContextOverrides overrides(Map<String, String> options) {
        Function<String, Optional<Path>> path =
                name -> Optional.ofNullable(options.get(name)).map(Path::of);
        ContextOverrides.Builder builder =
                ContextOverrides.create().withUserSettings(true).transferListener(new Progress());
        path.apply("settings").ifPresent(builder::withUserSettingsXmlOverride);
        path.apply("globalSettings").ifPresent(builder::withGlobalSettingsXmlOverride);
        path.apply("home").ifPresent(builder::withMavenSystemHomeOverride);
        path.apply("localRepository").ifPresent(builder::withLocalRepositoryOverride);

        return builder.withActiveProfileIds(
                        List.of(options.getOrDefault("profiles", "").split(",", -1)))
                .build();
    }
}
