package dev.berth.adapter.glassfish.managed.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected words are those of GlassFish's own launcher and {@code asadmin} script. */
class LaunchersTest {
    @TempDir
    Path install;

    @BeforeEach
    void layOutGlassFish8() throws IOException {
        for (String jar : List.of("lib/bootstrap/glassfish.jar", "admin-cli.jar")) {
            Files.createDirectories(install.resolve(jar).getParent());
            Files.createFile(install.resolve(jar));
        }
    }

    @Test
    void theServerStartsFromTheModulePath() {
        assertThat(new Launchers(install).ofServer())
                .containsExactly(
                        "--module-path",
                        install.resolve("lib/bootstrap").toString(),
                        "--add-modules",
                        "ALL-MODULE-PATH",
                        "com.sun.enterprise.glassfish.bootstrap.GlassFishMain");
    }

    @Test
    void theToolHasBothAModulePathAndAClassPath() {
        assertThat(new Launchers(install).ofAdminTool())
                .containsSubsequence("--module-path", "ALL-MODULE-PATH", "-cp", "org.glassfish.admin.cli.AsadminMain")
                .anyMatch(word -> word.contains(install.resolve("admin-cli.jar") + File.pathSeparator));
    }
}
