package dev.berth.support.download.project;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.maven.model.Extension;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.codehaus.plexus.util.xml.XmlStreamReader;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.LocalRepositoryManager;

/** Names what a project's plugins may do to its archive, of which Berth runs none. */
final class ForeignPlugins {
    /** These have not run when the tests do, and so have left nothing in the folder of classes. */
    private static final String LATE = "test|prepare-package|package";
    /** Known to change no archive of the project and to set no property for one. */
    private static final String HARMLESS =
            "maven-(surefire|failsafe|source|javadoc|enforcer|checkstyle|pmd|gpg|install|deploy|site|clean|invoker)-plugin"
                    + "|(berth|jacoco|spotless|spotbugs|flatten)-maven-plugin|wagon-.*|.*(develocity|build-cache).*";
    /** They write only to the folder of classes, which matters if they do so late. */
    private static final String COMPILING = "maven-(compiler|resources)-plugin";

    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([\\w.-]+)}");

    private final Reactor reactor;
    private final Project project;

    ForeignPlugins(Reactor reactor, Project project) {
        this.reactor = reactor;
        this.project = project;
    }

    static void nameCoreExtensions(Reactor reactor) throws IOException {
        Optional<Path> file = reactor.build()
                .options()
                .path("root")
                .map(root -> root.resolve(".mvn/extensions.xml"))
                .filter(Files::exists);
        if (file.isPresent()) {
            try (Reader reader = new XmlStreamReader(file.get().toFile())) {
                new Configuration(Xpp3DomBuilder.build(reader))
                        .children().stream()
                                .flatMap(extension -> extension.text("artifactId").stream())
                                .filter(name -> !name.matches(HARMLESS))
                                .forEach(name -> reactor.differences()
                                        .add("Berth does not run the extension " + name + " of .mvn/extensions.xml."));
            } catch (XmlPullParserException e) {
                throw new IOException(file.get() + " cannot be read: " + e.getMessage(), e);
            }
        }
    }

    /** Names all that may change the archive which the given execution of the given plugin makes. */
    void nameAround(String packer, String execution) {
        for (Plugin plugin : plugins().toList()) {
            for (PluginExecution other : plugin.getExecutions()) {
                boolean matters = plugin.getArtifactId().equals(packer)
                        ? displaces(other, execution)
                        : goalsOf(plugin, other).findAny().isPresent();
                if (matters) {
                    name("does not run the execution '" + other.getId() + "' of " + plugin.getArtifactId());
                }
            }
        }
        Stream.concat(
                        plugins().filter(Plugin::isExtensions).map(Plugin::getArtifactId),
                        project.model().getBuild().getExtensions().stream().map(Extension::getArtifactId))
                .filter(name -> !name.matches(HARMLESS))
                .forEach(name -> name("does not run the extension " + name));
    }

    /** Maven packs whatever lies in the folder where it assembles the WAR, whoever put it there. */
    void nameWritersTo(Path folder) {
        String relative = project.buildFolder().getFileName() + "/" + folder.getFileName();
        plugins()
                .filter(plugin -> !plugin.getArtifactId().equals("maven-war-plugin"))
                .filter(plugin -> plugin.getExecutions().stream()
                        .map(execution -> Configuration.of(Optional.of(plugin), execution.getId()))
                        .anyMatch(configuration -> Pattern.compile(Pattern.quote(relative) + "[/<\"]")
                                .matcher(configuration.element().toString().replace('\\', '/'))
                                .find()))
                .forEach(plugin -> name("leaves out what " + plugin.getArtifactId() + " writes to " + relative));
    }

    void nameUnsupported(String plugin, Configuration configuration, String known) {
        Stream.concat(configuration.otherThan(known), ArchiveMetadata.unsupported(configuration))
                .forEach(setting -> name("ignores <" + setting + "> of " + plugin));
        PLACEHOLDER
                .matcher(configuration.element().toString())
                .results()
                .forEach(match -> nameUnresolved("the configuration of " + plugin, match.group(1)));
    }

    /** Most such expressions are the application's own, and Maven leaves them too, unless it knows more than the POM. */
    void nameUnresolved(String where, String expression) {
        List<String> setters = plugins()
                .filter(plugin -> !plugin.getExecutions().isEmpty())
                .map(Plugin::getArtifactId)
                .filter(name -> !name.matches(COMPILING + "|maven-[jw]ar-plugin"))
                .toList();
        String start = "has no value for ${" + expression + "} in " + where;
        if (expression.matches("(session|project|settings|maven)\\.(?!build\\.timestamp)[\\w.-]+")) {
            name(start);
        } else if (expression.matches("[\\w.-]+") && !setters.isEmpty()) {
            name(start + ", which " + String.join(" or ", setters) + " may set");
        }
    }

    void name(String difference) {
        reactor.differences().add("In " + project + ", Berth " + difference + ".");
    }

    private Stream<Plugin> plugins() {
        return project.model().getBuild().getPlugins().stream()
                .filter(plugin -> !plugin.getArtifactId().matches(HARMLESS));
    }

    /** Another execution of the packing plugin does no harm if it only attaches a jar of its own. */
    private static boolean displaces(PluginExecution other, String execution) {
        if (other.getId().equals(execution)) {
            return other.getPhase() != null && !other.getPhase().equals("package");
        }
        return other.getConfiguration() != null && !attachesAJar(other);
    }

    private static boolean attachesAJar(PluginExecution execution) {
        return execution.getGoals().equals(List.of("test-jar"))
                || (execution.getGoals().equals(List.of("jar"))
                        && execution.getConfiguration() instanceof Xpp3Dom own
                        && own.getChild("classifier") != null);
    }

    /** The goals of an execution that run between the tests and the finished archive. */
    private Stream<String> goalsOf(Plugin plugin, PluginExecution execution) {
        boolean makesAJar = plugin.getArtifactId().equals("maven-jar-plugin");
        return execution.getGoals().stream()
                .filter(goal -> !makesAJar
                        && Optional.ofNullable(execution.getPhase())
                                .orElseGet(() -> usualPhase(plugin, goal))
                                .matches(LATE));
    }

    /** Maven has got the plugin to plan the build. If it has not, the worst is assumed. */
    private String usualPhase(Plugin plugin, String goal) {
        LocalRepositoryManager local = reactor.session().getLocalRepositoryManager();
        Artifact artifact =
                new DefaultArtifact(plugin.getGroupId(), plugin.getArtifactId(), "jar", plugin.getVersion());
        try (ZipFile jar =
                new ZipFile(new File(local.getRepository().getBasedir(), local.getPathForLocalArtifact(artifact)))) {
            ZipEntry descriptor = jar.getEntry("META-INF/maven/plugin.xml");
            if (descriptor == null) {
                return "package";
            }
            return new Configuration(Xpp3DomBuilder.build(new XmlStreamReader(jar.getInputStream(descriptor))))
                    .child("mojos").children().stream()
                            .filter(mojo -> mojo.text("goal").equals(Optional.of(goal)))
                            .flatMap(mojo -> mojo.text("phase").stream())
                            .findFirst()
                            .orElse("none");
        } catch (IOException | XmlPullParserException unknown) {
            return plugin.getArtifactId().matches(COMPILING) ? "compile" : "package";
        }
    }
}
