package dev.berth.support.download.project;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;

/** A module's effective POM. */
record Project(Model model) {
    Path folder() {
        return model.getProjectDirectory().toPath();
    }

    Path buildFolder() {
        return resolve(model.getBuild().getDirectory());
    }

    Path classes() {
        return resolve(model.getBuild().getOutputDirectory());
    }

    Path testClasses() {
        return resolve(model.getBuild().getTestOutputDirectory());
    }

    Path resolve(String path) {
        return folder().resolve(path.replace('\\', '/')).normalize();
    }

    Artifact artifact(String extension) {
        return new DefaultArtifact(model.getGroupId(), model.getArtifactId(), extension, model.getVersion());
    }

    /** One of Maven's own plugins, which the packaging may bring without the POM declaring it. */
    Optional<Plugin> plugin(String artifactId) {
        return Stream.concat(
                        Stream.of(model.getBuild()),
                        Stream.ofNullable(model.getBuild().getPluginManagement()))
                .flatMap(container -> container.getPlugins().stream())
                .filter(plugin -> plugin.getKey().equals("org.apache.maven.plugins:" + artifactId))
                .findFirst();
    }

    @Override
    public String toString() {
        return model.getArtifactId();
    }
}
