package dev.berth.support.download;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What can be learnt of the Maven that started this JVM. Under an IDE that is nothing.
 *
 * @param arguments its command line, if that is known
 * @param properties the system properties that its script and {@code MAVEN_OPTS} set
 * @param folder where it was called
 */
record MavenProcess(Optional<MavenArguments> arguments, Map<String, String> properties, Optional<Path> folder) {
    static final String ROOT = "maven.multiModuleProjectDirectory";
    /** Only Maven 4 has this property. */
    static final String MAIN_CLASS = "maven.mainClass";

    private static final List<String> LAUNCHERS = List.of(
            "org.codehaus.plexus.classworlds.launcher.Launcher",
            "org.codehaus.classworlds.Launcher",
            "org.apache.maven.wrapper.MavenWrapperMain");

    static MavenProcess find() {
        return Stream.iterate(
                        Optional.of(ProcessHandle.current()),
                        Optional::isPresent,
                        it -> it.flatMap(ProcessHandle::parent))
                .flatMap(Optional::stream)
                .flatMap(process -> of(wordsOf(process), folderOf(process)).stream())
                .findFirst()
                .orElseGet(() -> of(System.getenv()));
    }

    /** Returns nothing if the command line is not Maven's. */
    static Optional<MavenProcess> of(List<String> words, Optional<Path> folder) {
        return LAUNCHERS.stream()
                .map(words::indexOf)
                .filter(main -> main >= 0)
                .findFirst()
                .map(main -> new MavenProcess(
                        Optional.of(new MavenArguments(words.subList(main + 1, words.size()))),
                        new MavenArguments(words.subList(0, main)).properties(),
                        folder));
    }

    /** Windows does not tell a process's arguments, but there each variable of Maven's script is inherited. */
    static MavenProcess of(Map<String, String> environment) {
        if (!environment.containsKey("MAVEN_PROJECTBASEDIR")) {
            return new MavenProcess(Optional.empty(), Map.of(), Optional.empty());
        }
        Map<String, String> properties =
                new HashMap<>(MavenArguments.ofLine(environment.getOrDefault("JVM_CONFIG_MAVEN_PROPS", "") + " "
                                + environment.getOrDefault("MAVEN_OPTS", ""))
                        .properties());
        Map.of("MAVEN_PROJECTBASEDIR", ROOT, "MAVEN_HOME", "maven.home", "MAVEN_MAIN_CLASS", MAIN_CLASS)
                .forEach((variable, property) -> Optional.ofNullable(environment.get(variable))
                        .ifPresent(value -> properties.put(property, value)));
        // The script of Maven 4 keeps the command line to itself.
        Optional<MavenArguments> arguments = Optional.ofNullable(environment.get("MAVEN_CMD_LINE_ARGS"))
                .map(line -> MavenArguments.ofLine(environment.getOrDefault("MAVEN_ARGS", "") + " " + line));
        return new MavenProcess(
                arguments,
                properties,
                Optional.ofNullable(environment.get("EXEC_DIR")).map(Path::of));
    }

    /** On Linux the JDK gives no arguments at all if they are long. */
    private static List<String> wordsOf(ProcessHandle process) {
        try {
            byte[] line = Files.readAllBytes(Path.of("/proc", String.valueOf(process.pid()), "cmdline"));
            return List.of(new String(line, Charset.forName(System.getProperty("native.encoding"))).split("\0", -1));
        } catch (IOException notLinux) {
            return process.info().arguments().map(List::of).orElse(List.of());
        }
    }

    private static Optional<Path> folderOf(ProcessHandle process) {
        try {
            return Optional.of(
                    Path.of("/proc", String.valueOf(process.pid()), "cwd").toRealPath());
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }

    /** Says nothing, since arguments and properties hold secrets. */
    @Override
    public String toString() {
        return "MavenProcess";
    }
}
