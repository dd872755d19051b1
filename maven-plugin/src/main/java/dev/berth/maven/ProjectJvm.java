package dev.berth.maven;

import static java.util.stream.Collectors.joining;

import dev.berth.core.internal.shared.WarmServers;
import dev.berth.core.internal.shared.util.ArgumentFile;
import dev.berth.spi.ContainerException;
import dev.berth.spi.internal.shared.CodeLocations;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Runs Berth as the project's tests would: in its folder, with its descriptor and its adapters. */
record ProjectJvm(Path project, List<String> classPath, Log log) {
    /** Returns the addresses by qualifier, with the default one under the empty name. */
    Properties start(Map<String, String> properties, List<String> deployment) throws IOException, MojoFailureException {
        Path folder = Files.createDirectories(project.resolve("target/berth"));
        Path addresses = folder.resolve("addresses.properties");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                ArgumentFile.ofClassPath(folder, wholeClassPath()),
                "-Djava.util.logging.SimpleFormatter.format=%5$s%6$s%n",
                WarmServers.startProgram().getName(),
                addresses.toString()));
        command.addAll(deployment);
        Process process = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            WarmServers.send(properties, in);
        }
        List<String> output = process.inputReader().lines().peek(log::info).toList();
        if (process.onExit().join().exitValue() != 0) {
            throw new MojoFailureException(String.join("\n", output));
        }
        Properties result = new Properties();
        try (InputStream in = Files.newInputStream(addresses)) {
            result.load(in);
        }
        return result;
    }

    /** A project that has an adapter and no test of Berth's lacks the core, which the plugin then lends. */
    private String wholeClassPath() {
        Stream<String> lent = Stream.of(WarmServers.class, ContainerException.class)
                .map(type -> CodeLocations.of(type).toString());
        return Stream.concat(classPath.stream(), lent).collect(joining(File.pathSeparator));
    }
}
