package dev.berth.support.download.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts one project's WAR together, in the order of Maven's WAR plugin. */
final class WarAssembly {
    static final String PLUGIN = "maven-war-plugin";
    static final String EXECUTION = "default-war";

    private static final String WEB_XML = "WEB-INF/web.xml";
    private static final String FOLLOWED = "archive|archiveClasses|classesDirectory|containerConfigXML|webXml"
            + "|warSource(Directory|Includes|Excludes)|webResources|packaging(Includes|Excludes)|outputFileNameMapping"
            + "|overlays|dependentWar(Includes|Excludes)|filters|filteringDeploymentDescriptors|delimiters"
            + "|useDefaultDelimiters|escapeString|escapedBackslashesInFilePath|nonFilteredFileExtensions"
            + "|supportMultiLineFiltering|resourceEncoding|propertiesEncoding";
    private static final String WITHOUT_EFFECT = "attachClasses|classesClassifier|classifier|primaryArtifact|warName"
            + "|failOnMissingWebXml|outputDirectory|webappDirectory|workDirectory|outputTimestamp|outdatedCheckPath"
            + "|recompressZippedFiles|useJvmChmod|useCache|cacheFile|skip";

    private final Reactor reactor;
    private final Project project;
    private final Configuration settings;
    private final ForeignPlugins plugins;
    private final ResourceFilter filter;
    private final Path webSources;
    private final Path classes;
    private final Entries war = new Entries();

    WarAssembly(Reactor reactor, Project project) {
        this.reactor = reactor;
        this.project = project;
        this.settings = configurationOf(project);
        this.plugins = new ForeignPlugins(reactor, project);
        this.filter = new ResourceFilter(project, settings, reactor.build(), plugins::nameUnresolved);
        this.webSources = project.resolve(settings.text("warSourceDirectory").orElse("src/main/webapp"));
        this.classes = settings.text("classesDirectory").map(project::resolve).orElse(project.classes());
    }

    static Configuration configurationOf(Project project) {
        return Configuration.of(project.plugin(PLUGIN), EXECUTION);
    }

    boolean hasContent() {
        return project.model().getPackaging().equals("war")
                || Stream.of(classes, webSources)
                        .map(folder -> folder.toFile().list())
                        .anyMatch(files -> files != null && files.length > 0);
    }

    Entries assemble() throws IOException {
        DependencyGraph graph = new DependencyGraph(reactor, project);
        for (Optional<Overlay> layer : Overlay.layersOf(settings, graph)) {
            if (layer.isPresent()) {
                add(layer.get().entries(reactor, graph, settings), layer.get().settings(), "filtered");
            } else {
                addOwnFiles(new WarLibraries(reactor, project, graph, settings));
            }
        }
        nameDifferences(graph);
        Entries packed = war.select(settings.list("packagingIncludes"), settings.list("packagingExcludes"));
        Optional.ofNullable(war.sources().get(WEB_XML)).ifPresent(source -> packed.put(WEB_XML, source));
        return ArchiveMetadata.addTo(packed, project, settings);
    }

    private void addOwnFiles(WarLibraries libraries) throws IOException {
        for (Configuration resource : settings.child("webResources").children()) {
            Path folder = resource.text("directory")
                    .map(project::resolve)
                    .orElseThrow(() -> new IllegalArgumentException("one of the <webResources> has no <directory>"));
            if (!Files.isDirectory(folder)) {
                plugins.name("finds no folder " + folder + ", which <webResources> names");
            }
            add(
                    Entries.ofFolder(folder).select(resource.list("includes"), resource.list("excludes")),
                    resource,
                    "filtering");
        }
        addWebSources();
        if (settings.flag("archiveClasses", false) && Files.exists(classes)) {
            war.add(
                    "WEB-INF/lib/" + libraries.nameOf(project.artifact("jar")),
                    ArchiveMetadata.addTo(Entries.ofFolder(classes), project, settings)
                            .toJar());
        } else {
            war.addAll("WEB-INF/classes", Entries.ofFolder(classes));
        }
        libraries.addTo(war);
    }

    private void add(Entries entries, Configuration part, String filterSwitch) throws IOException {
        war.addAll(
                part.text("targetPath").orElse(""),
                part.flag(filterSwitch, false) ? filter.filterAll(entries) : entries);
    }

    private void addWebSources() throws IOException {
        Map<String, Path> descriptors = new HashMap<>();
        settings.text("webXml").map(project::resolve).ifPresent(file -> descriptors.put(WEB_XML, file));
        settings.text("containerConfigXML")
                .map(project::resolve)
                .ifPresent(file -> descriptors.put("META-INF/" + file.getFileName(), file));
        List<String> excludes = new ArrayList<>(settings.list("warSourceExcludes"));
        descriptors.keySet().forEach(path -> excludes.add("**/" + path));
        war.addAll("", Entries.ofFolder(webSources).select(settings.list("warSourceIncludes"), excludes));
        boolean isFiltered = settings.flag("filteringDeploymentDescriptors", false);
        if (isFiltered && Files.exists(webSources.resolve(WEB_XML))) {
            descriptors.putIfAbsent(WEB_XML, webSources.resolve(WEB_XML));
        }
        for (Map.Entry<String, Path> descriptor : descriptors.entrySet()) {
            Path file = descriptor.getValue();
            if (Files.exists(file)) {
                war.put(descriptor.getKey(), isFiltered ? filter.filter(descriptor.getKey(), file) : file);
            } else {
                plugins.name("finds no file " + file + " for " + descriptor.getKey());
            }
        }
    }

    private void nameDifferences(DependencyGraph graph) {
        plugins.nameAround(PLUGIN, EXECUTION);
        plugins.nameUnsupported(PLUGIN, settings, FOLLOWED + "|" + WITHOUT_EFFECT);
        plugins.nameWritersTo(settings.text("webappDirectory")
                .map(project::resolve)
                .orElse(project.buildFolder().resolve(project.model().getBuild().getFinalName())));
        // Only some releases of the plugin read it.
        String property = "maven.war.packagingExcludes";
        if (project.model().getProperties().containsKey(property)
                || reactor.build().options().userProperties().containsKey(property)) {
            plugins.name("ignores the property " + property + "; it follows <packagingExcludes>");
        }
        if (project.equals(reactor.ownProject()) && !reactor.build().options().has("argumentsKnown")) {
            graph.nameUnexplainedJars(project);
        }
    }
}
