package dev.berth.adapter.glassfish.managed.internal;

import static java.util.stream.Collectors.joining;

import dev.berth.spi.ContainerException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * How an installation's programs are started. From GlassFish 7.1 on, their first classes are named modules in
 * {@code lib/bootstrap}.
 *
 * @param install the folder {@code glassfish}
 */
record Launchers(Path install) {
    private static final String BOOTSTRAP = "com.sun.enterprise.glassfish.bootstrap.";

    /** The jar with the server's main class. */
    Path serverJar() {
        return install.resolve(isModular() ? "lib/bootstrap/glassfish.jar" : "modules/glassfish.jar");
    }

    /** What follows the flags on the server's command line, up to its main class. */
    List<String> ofServer() {
        return isModular()
                ? withModules(BOOTSTRAP + "GlassFishMain")
                : List.of("-cp", serverJar().toString(), classicMainClass());
    }

    /** The same for {@code asadmin}. */
    List<String> ofAdminTool() {
        if (!isModular()) {
            return List.of("-jar", install.resolve("modules/admin-cli.jar").toString());
        }
        String classPath = Stream.of("appserver-cli.jar", "admin-cli.jar", "lib/asadmin/*", "modules/*")
                .map(entry -> install + File.separator + entry.replace('/', File.separatorChar))
                .collect(joining(File.pathSeparator));
        return withModules("-cp", classPath, "org.glassfish.admin.cli.AsadminMain");
    }

    boolean isModular() {
        return Files.exists(install.resolve("lib/bootstrap/glassfish.jar"));
    }

    private List<String> withModules(String... rest) {
        Stream<String> modules = Stream.of(
                "--module-path", install.resolve("lib/bootstrap").toString(), "--add-modules", "ALL-MODULE-PATH");
        return Stream.concat(modules, Stream.of(rest)).toList();
    }

    /** GlassFish renamed the class during 7.0, and left the old name in the manifest. */
    private String classicMainClass() {
        try (ZipFile zip = new ZipFile(serverJar().toFile())) {
            return BOOTSTRAP
                    + (zip.getEntry(BOOTSTRAP.replace('.', '/') + "GlassFishMain.class") != null
                            ? "GlassFishMain"
                            : "ASMain");
        } catch (IOException e) {
            throw new ContainerException(serverJar() + " cannot be read: " + e, e);
        }
    }
}
