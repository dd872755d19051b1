package dev.berth.support.download.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;

/** Another archive, whose files a WAR takes where it has none of its own. */
record Overlay(DependencyNode dependency, Configuration settings) {
    private static final List<String> USUAL_EXCLUDES = List.of(JarFile.MANIFEST_NAME);

    /** Returns the layers of a WAR, of which the first counts most. The empty one is the project's own. */
    static List<Optional<Overlay>> layersOf(Configuration war, DependencyGraph graph) {
        List<Optional<Overlay>> layers = new ArrayList<>();
        Set<DependencyNode> configured = new HashSet<>();
        for (Configuration settings : war.child("overlays").children()) {
            if (settings.text("groupId").isEmpty()
                    && settings.text("artifactId").isEmpty()) {
                layers.add(Optional.empty());
            } else {
                DependencyNode dependency = find(settings, graph);
                configured.add(dependency);
                if (!settings.flag("skip", false)) {
                    layers.add(Optional.of(new Overlay(dependency, settings)));
                }
            }
        }
        graph.packed().stream()
                .filter(node -> DependencyGraph.typeOf(node).equals("war") && !configured.contains(node))
                .forEach(node -> layers.add(Optional.of(new Overlay(node, new Configuration(new Xpp3Dom("overlay"))))));
        if (!layers.contains(Optional.<Overlay>empty())) {
            layers.add(0, Optional.empty());
        }
        return layers;
    }

    private static DependencyNode find(Configuration settings, DependencyGraph graph) {
        List<String> wanted = List.of(
                settings.text("groupId").orElse(""),
                settings.text("artifactId").orElse(""),
                settings.text("type").orElse("war"),
                settings.text("classifier").orElse(""));
        return graph.all().stream()
                .filter(node -> wanted.equals(List.of(
                        node.getArtifact().getGroupId(),
                        node.getArtifact().getArtifactId(),
                        DependencyGraph.typeOf(node),
                        node.getArtifact().getClassifier())))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the overlay " + String.join(":", wanted.subList(0, 3)) + " is no dependency of the project"));
    }

    Entries entries(Reactor reactor, DependencyGraph graph, Configuration war) throws IOException {
        Entries all = unpack(reactor, graph);
        boolean hasPatterns =
                !settings.list("includes").isEmpty() || settings.element().getChild("excludes") != null;
        Configuration patterns = hasPatterns ? settings : war;
        String excludes = hasPatterns ? "excludes" : "dependentWarExcludes";
        return all.select(
                patterns.list(hasPatterns ? "includes" : "dependentWarIncludes"),
                patterns.element().getChild(excludes) == null ? USUAL_EXCLUDES : patterns.list(excludes));
    }

    /** Another module's archive is put together afresh, since one in its folder may be of an earlier build. */
    private Entries unpack(Reactor reactor, DependencyGraph graph) throws IOException {
        Artifact artifact = dependency.getArtifact();
        Optional<Project> module = reactor.moduleOf(artifact);
        if (module.isEmpty()) {
            return Entries.ofZip(graph.download(dependency));
        }
        if (artifact.getExtension().equals("war") && artifact.getClassifier().isEmpty()) {
            return new WarAssembly(reactor, module.get()).assemble();
        }
        String classifier = artifact.getClassifier().isEmpty() ? "" : "-" + artifact.getClassifier();
        Path built = module.get()
                .buildFolder()
                .resolve(module.get().model().getBuild().getFinalName() + classifier + "." + artifact.getExtension());
        Path file = Files.exists(built) ? built : graph.download(dependency);
        new ForeignPlugins(reactor, module.get()).name("does not build the overlay, and takes " + file + " as it is");
        return Entries.ofZip(file);
    }
}
