package dev.berth.support.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.berth.spi.internal.shared.ProjectWar;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds each kind of project with the real Maven, and demands the same WAR of Berth. */
@EnabledIfSystemProperty(named = "build.full", matches = "true", disabledReason = "it is slow, and runs with -Pfull")
class MavenComparisonTest {

    private static final Pattern OF_THE_TOOL =
            Pattern.compile("(Created-By|(Archiver|Java)-Version|Build-Jdk(-Spec)?|Built-By):.*|#.*|");

    @TempDir
    static Path installations;

    @TempDir
    Path root;

    static Stream<Arguments> builds() {
        return Stream.of("3.8.7", "3.9.16")
                .flatMap(version -> SampleProjects.all().map(project -> Arguments.of(version, project)));
    }

    @ParameterizedTest(name = "Maven {0}: {1}")
    @MethodSource("builds")
    void theWarIsMavens(String version, SampleProject project) throws Exception {
        project.writeTo(root);
        packageWith(version, project.arguments());
        Map<String, String> mavens = describeZip(Files.readAllBytes(root.resolve("web/target/web-1.2.war")));
        for (String module : project.modules()) {
            keepOnlyClasses(module);
        }

        ProjectWar war = ProjectWarTest.warOf(project, root);

        Map<String, String> berths = new TreeMap<>();
        for (Map.Entry<String, Supplier<InputStream>> entry : war.entries().entrySet()) {
            try (InputStream in = entry.getValue().get()) {
                berths.put(entry.getKey(), describe(entry.getKey(), in.readAllBytes()));
            }
        }
        assertThat(berths).containsExactlyInAnyOrderEntriesOf(mavens).containsKey("WEB-INF/web.xml");
        assertThat(war.differences()).isEmpty();
    }

    /** When tests run, an archive in the folder can only be that of an earlier build. */
    private void keepOnlyClasses(String module) throws IOException {
        Path target = root.resolve(module + "/target");
        Path classes = Files.move(target.resolve("classes"), root.resolve(module + "-classes"));
        Files.move(target, root.resolve(module + "-packaged"));
        Files.move(classes, Files.createDirectory(target).resolve("classes"));
        Files.writeString(target.resolve(module + "-1.2.jar"), "stale");
        Files.writeString(target.resolve(module + "-1.2.war"), "stale");
    }

    private void packageWith(String version, List<String> arguments) throws IOException, InterruptedException {
        Path home = installations.resolve("apache-maven-" + version);
        if (!Files.exists(home)) {
            try (FileSystem zip = FileSystems.newFileSystem(
                            new Repositories().artifact("org.apache.maven:apache-maven:zip:bin:" + version));
                    Stream<Path> entries = Files.walk(zip.getPath("/" + home.getFileName()))) {
                for (Path entry : entries.toList()) {
                    Files.copy(entry, installations.resolve(entry.toString().substring(1)));
                }
            }
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                home.resolve("boot") + File.separator + "*",
                "-Dclassworlds.conf=" + home.resolve("bin/m2.conf"),
                "-Dmaven.home=" + home,
                "-D" + MavenProcess.ROOT + "=" + root,
                "org.codehaus.plexus.classworlds.launcher.Launcher",
                "-B",
                "-Dmaven.test.skip",
                "-Dmaven.repo.local=" + System.getProperty("localRepository"),
                "package"));
        Map<String, String> ofThisBuild =
                MavenInvocation.ofThisBuild(Path.of("").toAbsolutePath()).options();
        Optional.ofNullable(ofThisBuild.get("settings")).ifPresent(file -> command.addAll(List.of("-s", file)));
        Optional.ofNullable(ofThisBuild.get("globalSettings"))
                .or(() -> Optional.ofNullable(ofThisBuild.get("system:maven.home"))
                        .map(own -> own + "/conf/settings.xml"))
                .ifPresent(file -> command.addAll(List.of("-gs", file)));
        command.addAll(arguments);
        Process maven = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(maven.getInputStream().readAllBytes(), UTF_8);
        assertThat(maven.waitFor()).as(log).isZero();
    }

    private static Map<String, String> describeZip(byte[] bytes) throws IOException {
        Map<String, String> entries = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    entries.put(entry.getName(), describe(entry.getName(), zip.readAllBytes()));
                }
            }
        }
        return entries;
    }

    /** Leaves out only times, and the lines that name the tool which wrote a file. */
    private static String describe(String path, byte[] content) throws IOException {
        if (path.endsWith(".jar")) {
            return describeZip(content).toString();
        }
        if (path.endsWith("MANIFEST.MF") || path.endsWith("pom.properties")) {
            return new String(content, UTF_8)
                    .lines()
                    .filter(OF_THE_TOOL.asMatchPredicate().negate())
                    .sorted()
                    .collect(joining("\n"));
        }
        return path.endsWith(".class") ? "hash " + Arrays.hashCode(content) : new String(content, ISO_8859_1);
    }
}
