package dev.berth.support.wildfly;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.berth.spi.ContainerException;
import dev.berth.spi.ContainerRequest;
import dev.berth.spi.Setting;
import dev.berth.spi.Settings;
import dev.berth.support.lifecycle.Cluster;
import dev.berth.support.lifecycle.Folders;
import dev.berth.support.lifecycle.PortAllocator;
import dev.berth.support.lifecycle.XmlFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The folders of one run of a server.
 *
 * @param path its {@code jboss.server.base.dir}: a private one, unless the user has named one
 * @param additions where Berth's own files go, and the modules that CLI commands add
 * @param arguments what the server must be started with
 * @param managementPort where it will listen, if its configuration has an HTTP management interface
 * @param kept is there if the configuration outlasts a restart
 */
@API(status = API.Status.INTERNAL)
public record BaseFolder(
        Path path,
        Path configuration,
        Path additions,
        Path home,
        List<String> arguments,
        OptionalInt managementPort,
        Optional<KeptConfiguration> kept) {
    /** The packages that WildFly needs opened, as {@code module/package}. */
    public static final List<String> JDK_PACKAGES = List.of(
            "java.base/java.lang",
            "java.base/java.lang.invoke",
            "java.base/java.lang.reflect",
            "java.base/java.io",
            "java.base/java.net",
            "java.base/java.security",
            "java.base/java.util",
            "java.base/java.util.concurrent",
            "java.desktop/sun.awt",
            "java.management/javax.management",
            "java.naming/javax.naming",
            "java.naming/com.sun.jndi.ldap",
            "java.naming/com.sun.jndi.url.ldap",
            "java.naming/com.sun.jndi.url.ldaps",
            "jdk.naming.dns/com.sun.jndi.dns");

    private static final String BASE = "jboss.server.base.dir";
    private static final String CONFIG = "jboss.server.config.dir";
    private static final String DEPLOYED = ".deployed";
    private static final Pattern CONFIG_ARGUMENT =
            Pattern.compile("(?:-c|--server-config|--read-only-server-config)=(.+)");

    /**
     * Prepares the folders, and writes a configuration file that has ports of its own.
     *
     * @param own a folder that exists until the server has ended
     * @param vmArguments the user's flags, whose properties the configuration may refer to
     */
    public static BaseFolder create(
            Path own, Path home, ContainerRequest request, List<String> vmArguments, PortAllocator ports) {
        Settings settings = request.settings();
        List<String> given = argumentsOf(settings);
        Expressions expressions = new Expressions(
                Stream.concat(vmArguments.stream(), given.stream()).toList());
        Optional<Path> chosen = expressions.property(BASE).map(Path::of).map(Path::toAbsolutePath);
        Path source = chosen.orElse(home.resolve("standalone"));
        Path sourceConfig = expressions.property(CONFIG).map(Path::of).orElse(source.resolve("configuration"));
        Path original = originalFile(sourceConfig, given, settings);
        given.removeIf(CONFIG_ARGUMENT.asMatchPredicate());
        Optional<KeptConfiguration> kept = settings.find(WildFlySettings.KEEP_IN)
                .map(folder -> new KeptConfiguration(folder, request.name(), original));
        Path additions = kept.map(KeptConfiguration::folder).orElse(own);
        createFolder(additions.resolve("modules"));
        boolean isInPlace = chosen.isPresent() && ChosenBase.claim(source, createFolder(own));
        Path path = isInPlace ? source : additions;
        Path configuration = isInPlace ? sourceConfig.toAbsolutePath() : path.resolve("configuration");
        // The user's own file keeps its ports.
        Path file = configuration.resolve((isInPlace ? "berth-" : "") + original.getFileName());
        boolean continues = kept.filter(KeptConfiguration::continues).isPresent() && Files.exists(file);
        if (!continues && !isInPlace) {
            copy(source, sourceConfig, path);
        }

        XmlFile config = continues ? kept.orElseThrow().withoutBerthsChanges(file) : XmlFile.read(original.toUri());
        Interfaces.holdToLoopback(config, expressions);
        Multicast.removeOutsideJGroups(config);
        SocketBindings bindings = new SocketBindings(config, settings, expressions);
        int offset = bindings.assign(ports);
        configureJGroups(config, request, ports);
        config.write(file);

        List<String> arguments = new ArrayList<>(List.of("--server-config=" + file.getFileName()));
        // Node names must differ within a cluster, and transaction ids wherever servers share a database.
        Map.of("jboss.node.name", request.name(), "jboss.tx.node.id", "berth-" + offset)
                .forEach((name, value) -> {
                    if (expressions.property(name).isEmpty()) {
                        arguments.add("-D" + name + "=" + value);
                    }
                });
        arguments.addAll(given);
        arguments.addAll(List.of(
                "-Djboss.home.dir=" + home,
                "-D" + BASE + "=" + path,
                "-D" + CONFIG + "=" + configuration,
                "-Djboss.socket.binding.port-offset=" + offset));
        arguments.addAll(options(settings, sourceConfig));
        return new BaseFolder(
                path, configuration, additions, home, List.copyOf(arguments), bindings.managementPort(), kept);
    }

    private static List<String> argumentsOf(Settings settings) {
        List<String> given = new ArrayList<>(settings.get(WildFlySettings.SERVER_ARGUMENTS));
        int shortForm = given.indexOf("-c");
        if (shortForm >= 0 && shortForm + 1 < given.size()) {
            given.set(shortForm, "-c=" + given.remove(shortForm + 1));
        }
        return given;
    }

    private static Path originalFile(Path folder, List<String> arguments, Settings settings) {
        String name = arguments.stream()
                .map(CONFIG_ARGUMENT::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .findFirst()
                .orElse(
                        settings.isSet(Cluster.SETTING) && !settings.isSet(WildFlySettings.SERVER_CONFIG)
                                ? "standalone-ha.xml"
                                : settings.get(WildFlySettings.SERVER_CONFIG));
        return existing(WildFlySettings.SERVER_CONFIG, folder, name);
    }

    private static Path createFolder(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new ContainerException(folder + " cannot be created: " + e, e);
        }
    }

    private static void configureJGroups(XmlFile config, ContainerRequest request, PortAllocator ports) {
        Optional<Cluster> cluster = Cluster.of("wildfly", request.settings());
        if (Multicast.hasJGroups(config)) {
            int port = cluster.map(it -> it.portOf(request.name())).orElseGet(() -> ports.free("jgroups"));
            Multicast.replaceInJGroups(config, port, cluster.map(Cluster::ports).orElse(List.of(port)));
        } else if (cluster.isPresent()) {
            throw new ContainerException("cluster needs a serverConfig with JGroups, such as standalone-ha.xml");
        }
    }

    /** Returns the module path: the modules that CLI commands add, the user's, and the installation's. */
    public String modulePath(Settings settings) {
        return Stream.of(
                        Optional.of(additions.resolve("modules").toString()),
                        settings.find(WildFlySettings.MODULE_PATH),
                        Optional.of(home.resolve("modules").toString()))
                .flatMap(Optional::stream)
                .collect(joining(File.pathSeparator));
    }

    private static List<String> options(Settings settings, Path configFolder) {
        List<String> options = new ArrayList<>();
        settings.find(WildFlySettings.YAML)
                .ifPresent(files -> options.add(Stream.of(files.split("\\s*,\\s*", -1))
                        .map(name -> existing(WildFlySettings.YAML, configFolder, name)
                                .toString())
                        .collect(joining(File.pathSeparator, "--yaml=", ""))));
        if (settings.get(WildFlySettings.ADMIN_ONLY)) {
            options.add("--admin-only");
        }
        return options;
    }

    private static Path existing(Setting<?> setting, Path folder, String name) {
        return Stream.of(folder.resolve(name), Path.of(name))
                .filter(Files::isRegularFile)
                .map(Path::toAbsolutePath)
                .findFirst()
                .orElseThrow(() -> new ContainerException(
                        setting + " names " + name + ", which is neither a file nor in " + folder + ". That has: "
                                + Stream.of(requireNonNullElse(folder.toFile().list(), new String[0]))
                                        .filter(file -> file.matches(".*\\.(xml|ya?ml)"))
                                        .sorted()
                                        .collect(joining(", "))));
    }

    private static void copy(Path source, Path sourceConfig, Path target) {
        try {
            Folders.copy(
                    sourceConfig, target.resolve("configuration"), path -> !path.endsWith("standalone_xml_history"));
            // What the user has deployed, such as a JDBC driver, is part of the installation.
            for (String folder : List.of("deployments", "lib", "data/content")) {
                if (Files.isDirectory(source.resolve(folder))) {
                    Folders.copy(source.resolve(folder), target.resolve(folder), path -> true);
                }
            }
            deployAgain(Files.createDirectories(target.resolve("deployments")));

        } catch (IOException e) {
            throw new ContainerException(source + " cannot be copied: " + e, e);
        }
    }

    /** The scanner deploys a folder only on request, and takes a marker that is older than the copy for a stale one. */
    private static void deployAgain(Path deployments) throws IOException {
        try (Stream<Path> files = Files.walk(deployments)) {
            for (Path marker :
                    files.filter(file -> file.toString().endsWith(DEPLOYED)).toList()) {
                String name = String.valueOf(marker.getFileName());
                Path content = marker.resolveSibling(name.substring(0, name.length() - DEPLOYED.length()));
                if (Files.exists(content)) {
                    Files.move(marker, Path.of(content + ".dodeploy"), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }
}
