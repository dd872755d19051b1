package dev.berth.support.download.project;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.repository.internal.ArtifactDescriptorReaderDelegate;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.ArtifactProperties;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.util.graph.visitor.PreorderNodeListGenerator;

/** A project's dependencies. Those of every scope take part in the choice of versions, as they do in Maven. */
final class DependencyGraph {
    private static final String OF_THE_RUNNER = ".*/org/(junit|opentest4j|apiguardian|jacoco|apache/maven)/.*";

    private final Reactor reactor;
    private final List<DependencyNode> nodes;

    DependencyGraph(Reactor reactor, Project project) {
        this.reactor = reactor;
        RepositorySystem system = reactor.build().system();
        ArtifactDescriptorResult pom = new ArtifactDescriptorResult(new ArtifactDescriptorRequest());
        new ArtifactDescriptorReaderDelegate().populateResult(reactor.session(), pom, project.model());
        CollectRequest request = new CollectRequest()
                .setRootArtifact(project.artifact("pom"))
                .setDependencies(pom.getDependencies())
                .setManagedDependencies(pom.getManagedDependencies())
                .setRepositories(system.newResolutionRepositories(reactor.session(), pom.getRepositories()));
        PreorderNodeListGenerator list = new PreorderNodeListGenerator();
        try {
            system.collectDependencies(reactor.session(), request).getRoot().accept(list);
        } catch (RepositoryException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        this.nodes = list.getNodes();
    }

    List<DependencyNode> all() {
        return nodes;
    }

    List<DependencyNode> packed() {
        return nodes.stream()
                .filter(node -> List.of("compile", "runtime", "")
                                .contains(node.getDependency().getScope())
                        && !node.getDependency().isOptional())
                .toList();
    }

    static String typeOf(DependencyNode node) {
        return node.getArtifact().getProperty(ArtifactProperties.TYPE, "jar");
    }

    /** The type {@code bundle} is a jar, which Maven learns from a plugin. */
    static Artifact artifactOf(DependencyNode node) {
        Artifact given = node.getArtifact();
        return given.getExtension().equals("bundle")
                ? new DefaultArtifact(
                        given.getGroupId(), given.getArtifactId(), given.getClassifier(), "jar", given.getVersion())
                : given;
    }

    Path download(DependencyNode node) {
        try {
            return reactor.build()
                    .system()
                    .resolveArtifact(reactor.session(), new ArtifactRequest(node).setArtifact(artifactOf(node)))
                    .getArtifact()
                    .getFile()
                    .toPath();
        } catch (RepositoryException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** An IDE does not tell its profiles, but the jars that they add give them away. */
    void nameUnexplainedJars(Project project) {
        BuiltClassPath classPath = reactor.classPath();
        Set<Path> unexplained = new TreeSet<>(classPath.entries());
        unexplained.removeIf(entry -> entry.toString().replace('\\', '/').matches(OF_THE_RUNNER)
                || !(entry.startsWith(classPath.localRepository()) || entry.endsWith("target/classes")));
        classPath.builtBy(project).forEach(unexplained::remove);
        for (DependencyNode node : nodes) {
            classPath
                    .inRepository(artifactOf(node))
                    .ifPresent(found -> unexplained.remove(found.getFile().toPath()));
            reactor.moduleOf(node.getArtifact()).stream()
                    .flatMap(classPath::builtBy)
                    .forEach(unexplained::remove);
        }
        if (!unexplained.isEmpty()) {
            reactor.differences()
                    .add(unexplained.stream()
                            .map(entry -> String.valueOf(Files.isDirectory(entry) ? entry : entry.getFileName()))
                            .collect(joining(
                                    ", ",
                                    "The tests' class path has what the POM does not declare, so it is not packed: ",
                                    ". If a profile adds it, name that profile with -P in .mvn/maven.config.")));
        }
    }
}
