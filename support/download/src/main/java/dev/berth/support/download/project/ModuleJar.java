package dev.berth.support.download.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;

/** The jar of another module of the build, which Maven has not packed yet when it only tests. */
final class ModuleJar {
    private static final String PLUGIN = "maven-jar-plugin";
    private static final String KNOWN = "archive|includes|excludes|classesDirectory|testClassesDirectory|skip"
            + "|skipIfEmpty|forceCreation|outputDirectory|outputTimestamp|finalName";

    private ModuleJar() {}

    /** Returns a file or bytes. */
    static Object of(Reactor reactor, Project module, String classifier) throws IOException {
        Optional<Path> packed = packedInThisBuild(reactor, module, classifier);
        if (packed.isPresent()) {
            return packed.get();
        }
        ForeignPlugins plugins = new ForeignPlugins(reactor, module);
        boolean isTests = classifier.equals("tests");
        Path classes = isTests ? module.testClasses() : module.classes();
        if (!Files.exists(classes)
                && Files.exists(module.resolve(module.model().getBuild().getSourceDirectory()))) {
            plugins.name("finds no classes, as the module is not compiled");
        }
        if (module.model().getPackaging().equals("war") && !isTests) {
            plugins.nameAround(WarAssembly.PLUGIN, WarAssembly.EXECUTION);
            return ArchiveMetadata.addTo(Entries.ofFolder(classes), module, WarAssembly.configurationOf(module))
                    .toJar();
        }
        String execution = executionFor(module, classifier).orElseGet(() -> {
            plugins.name("packs all classes as the jar with the classifier " + classifier);
            return "default-jar";
        });
        Configuration jar = Configuration.of(module.plugin(PLUGIN), execution);
        plugins.nameAround(PLUGIN, execution);
        plugins.nameUnsupported(PLUGIN, jar, KNOWN + (classifier.isEmpty() ? "" : "|classifier"));
        module.plugin("maven-ejb-plugin")
                .filter(ejb -> module.model().getPackaging().equals("ejb"))
                .ifPresent(ejb -> plugins.nameUnsupported(
                        ejb.getArtifactId(), Configuration.of(Optional.of(ejb), "default-ejb"), "ejbVersion"));
        List<String> excludes = jar.list("excludes");
        Entries entries = Entries.ofFolder(jar.text(isTests ? "testClassesDirectory" : "classesDirectory")
                        .map(module::resolve)
                        .orElse(classes))
                .select(jar.list("includes"), excludes.isEmpty() ? List.of("**/package.html") : excludes);
        return ArchiveMetadata.addTo(entries, module, jar).toJar();
    }

    /** A jar that merely lies in the module's folder may be from an earlier build; one on the class path is not. */
    private static Optional<Path> packedInThisBuild(Reactor reactor, Project module, String classifier) {
        String name = module.model().getBuild().getFinalName() + (classifier.isEmpty() ? "" : "-" + classifier);
        return reactor.classPath()
                .builtBy(module)
                .filter(entry -> entry.endsWith(name + ".jar"))
                .findFirst();
    }

    private static Optional<String> executionFor(Project module, String classifier) {
        if (classifier.isEmpty()) {
            return Optional.of("default-jar");
        }
        Optional<Plugin> plugin = module.plugin(PLUGIN);
        return plugin.stream()
                .flatMap(jar -> jar.getExecutions().stream())
                .filter(execution -> Configuration.of(plugin, execution.getId())
                        .text("classifier")
                        .orElse(execution.getGoals().contains("test-jar") ? "tests" : "")
                        .equals(classifier))
                .map(PluginExecution::getId)
                .findFirst();
    }
}
