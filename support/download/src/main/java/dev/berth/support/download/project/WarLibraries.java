package dev.berth.support.download.project;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;

/** The dependencies that a WAR holds as files, under the names that Maven gives them. */
final class WarLibraries {
    private static final String LIB = "WEB-INF/lib";
    private static final Map<String, String> FOLDERS = Map.of(
            "jar", LIB,
            "ejb", LIB,
            "ejb-client", LIB,
            "test-jar", LIB,
            "bundle", LIB,
            "par", LIB,
            "tld", "WEB-INF/tld",
            "aar", "WEB-INF/services",
            "mar", "WEB-INF/modules",
            "xar", "WEB-INF/extensions");
    private static final String USUAL_NAME = "@{artifactId}@-@{baseVersion}@@{dashClassifier?}@.@{extension}@";
    private static final Pattern NAME_PART = Pattern.compile("@\\{([\\w?]+)}@");

    private final Reactor reactor;
    private final Project project;
    private final DependencyGraph graph;
    private final String mapping;
    private final ForeignPlugins plugins;

    WarLibraries(Reactor reactor, Project project, DependencyGraph graph, Configuration war) {
        this.reactor = reactor;
        this.project = project;
        this.graph = graph;
        this.mapping = war.text("outputFileNameMapping").orElse(USUAL_NAME);
        this.plugins = new ForeignPlugins(reactor, project);
    }

    void addTo(Entries war) throws IOException {
        List<String> names = graph.all().stream()
                .filter(node -> !node.getDependency().getScope().equals("test"))
                .map(node -> nameOf(DependencyGraph.artifactOf(node)))
                .toList();
        for (DependencyNode node : graph.packed()) {
            String folder = FOLDERS.get(DependencyGraph.typeOf(node));
            if (folder != null) {
                Artifact declared = DependencyGraph.artifactOf(node);
                Optional<Project> module = reactor.moduleOf(declared);
                Artifact artifact = module.isPresent() ? declared : asBuilt(declared);
                String name = nameOf(artifact);
                String group = Collections.frequency(names, name) > 1 ? artifact.getGroupId() + "-" : "";
                Object source = module.isPresent() && artifact.getExtension().equals("jar")
                        ? ModuleJar.of(reactor, module.get(), artifact.getClassifier())
                        : artifact.getFile() == null
                                ? graph.download(node)
                                : artifact.getFile().toPath();
                war.add(folder + "/" + group + name.replaceFirst("\\.par$", ".jar"), source);
            }
        }
    }

    /** The release that the tests were compiled against. An overlay has chosen its own. */
    private Artifact asBuilt(Artifact declared) {
        if (!project.equals(reactor.ownProject()) || !declared.getExtension().equals("jar")) {
            return declared;
        }
        Optional<Artifact> built = reactor.classPath().inRepository(declared);
        if (built.isEmpty() && !reactor.build().options().has("argumentsKnown")) {
            plugins.name("packs " + declared + " as the POM says, although the tests' class path lacks it");
        }
        return built.map(found -> found.getVersion().equals(declared.getBaseVersion())
                        ? declared.setFile(found.getFile())
                        : found)
                .orElse(declared);
    }

    String nameOf(Artifact artifact) {
        String classifier = artifact.getClassifier();
        return NAME_PART
                .matcher(mapping)
                .replaceAll(part -> Matcher.quoteReplacement(
                        switch (part.group(1)) {
                            case "groupId" -> artifact.getGroupId();
                            case "artifactId" -> artifact.getArtifactId();
                            case "version" -> artifact.getVersion();
                            case "baseVersion" -> artifact.getBaseVersion();
                            case "extension" -> artifact.getExtension();
                            case "classifier" -> classifier;
                            case "dashClassifier", "dashClassifier?" -> classifier.isEmpty() ? "" : "-" + classifier;
                            default -> {
                                plugins.name("has no value for " + part.group() + " in <outputFileNameMapping>");
                                yield "";
                            }
                        }));
    }
}
