package dev.berth.support.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.fail;

import dev.berth.support.lifecycle.ZipArchive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistributionCacheTest {
    /** A build that says when it has the lock, and goes on when its input ends. */
    static class Build {
        public static void main(String[] arguments) {
            new DistributionCache(Path.of(arguments[0])).folder("server-1", () -> {
                System.out.println("downloading");
                new Scanner(System.in, UTF_8).hasNext();
                return Path.of(arguments[1]);
            });
        }
    }

    @TempDir
    Path folder;

    private Path cache;
    private Path zip;

    @BeforeEach
    void pack() throws IOException {
        ZipArchive archive = new ZipArchive();
        archive.put("server/bin/run", "#!/bin/sh".getBytes(UTF_8));
        zip = Files.write(folder.resolve("server.zip"), archive.toBytes());
        cache = folder.resolve("cache");
    }

    private Process downloadingBuild() throws IOException {
        Process build = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Build.class.getName(),
                        cache.toString(),
                        zip.toString())
                .start();
        assertThat(build.inputReader().readLine()).isEqualTo("downloading");
        return build;
    }

    @Test
    void aSecondBuildWaitsAndUnpacksNothing() throws Exception {
        Process first = downloadingBuild();
        CompletableFuture<Path> second = CompletableFuture.supplyAsync(
                () -> new DistributionCache(cache).folder("server-1", () -> fail("downloaded twice")));
        assertThat(second.copy()).failsWithin(Duration.ofMillis(300)).withThrowableOfType(TimeoutException.class);
        first.getOutputStream().close();
        assertThat(second.get(1, TimeUnit.MINUTES).resolve("bin/run")).isExecutable();
    }

    @Test
    void whatAKilledBuildLeftIsNotTakenForTheServer() throws Exception {
        Process killed = downloadingBuild();
        Files.writeString(
                Files.createDirectories(cache.resolve("server-1.part/server")).resolve("half"), "");
        killed.destroyForcibly().waitFor();
        assertThat(new DistributionCache(cache)
                        .folder("server-1", () -> zip)
                        .toFile()
                        .list())
                .containsExactly("bin");
        assertThat(cache.resolve("server-1.part")).doesNotExist();
    }

    @Test
    void aDamagedDownloadIsNamedAndNotKept() throws IOException {
        Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 60));
        assertThatThrownBy(() -> new DistributionCache(cache).folder("server-1", () -> zip))
                .hasMessageContainingAll("server.zip", "delete it");
        assertThat(cache.toFile().list()).containsExactly("server-1.lock");
    }
}
