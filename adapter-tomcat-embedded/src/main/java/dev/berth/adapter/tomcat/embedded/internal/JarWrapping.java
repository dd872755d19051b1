package dev.berth.adapter.tomcat.embedded.internal;

import dev.berth.spi.NoVerdictException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes a web application whose one library is a given jar. */
final class JarWrapping {

    private JarWrapping() {}

    static Path inWar(String jarName, Path unpacked) {
        Path war = unpacked.resolveSibling("war");
        try {
            Path jar = Files.createDirectories(war.resolve("WEB-INF/lib")).resolve(jarName);
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
                    Stream<Path> paths = Files.walk(unpacked)) {
                for (Path path : paths.skip(1).toList()) {
                    String name = unpacked.relativize(path).toString().replace(File.separatorChar, '/');
                    zip.putNextEntry(new ZipEntry(Files.isDirectory(path) ? name + "/" : name));
                    if (!Files.isDirectory(path)) {
                        Files.copy(path, zip);
                    }
                }
            }
            return war;
        } catch (IOException e) {
            throw new NoVerdictException("it cannot be wrapped into a WAR: " + e, e);
        }
    }
}
