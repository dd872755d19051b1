package dev.berth.junit.internal.archive;

import dev.berth.spi.internal.ClassPaths;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.importer.ExplodedImporter;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.jspecify.annotations.Nullable;

/** The Maven project in the working directory as a WAR: its classes, web resources and runtime libraries. */
public final class ProjectArchive {
    private static final Path CLASSES = Path.of("target", "classes");
    private static final Path WEB = Path.of("src", "main", "webapp");
    private static final Path POM = Path.of("pom.xml");

    private static @Nullable List<Path> libraries;

    private ProjectArchive() {}

    public static boolean exists() {
        return Files.isRegularFile(POM)
                && Stream.of(CLASSES, WEB)
                        .map(folder -> folder.toFile().list())
                        .anyMatch(files -> files != null && files.length > 0);
    }

    public static WebArchive create() {
        WebArchive war =
                ShrinkWrap.create(WebArchive.class, Path.of("").toAbsolutePath().getFileName() + ".war");
        if (Files.isDirectory(WEB)) {
            war.merge(jarOf(WEB, "web.jar"));
        }
        if (Files.isDirectory(CLASSES)) {
            war.merge(jarOf(CLASSES, "classes.jar"), "WEB-INF/classes");
        }
        // A full server treats a project without the file as one with an empty file; Weld on Tomcat does not.
        if (!war.contains("WEB-INF/beans.xml") && !war.contains("WEB-INF/classes/META-INF/beans.xml")) {
            war.addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml");
        }
        for (Path library : libraries()) {
            if (Files.isDirectory(library)) {
                war.addAsLibrary(
                        jarOf(library, library.resolve("../..").normalize().getFileName() + ".jar"));
            } else {
                // Two groups may each have an artifact of one name.
                String name = String.valueOf(library.getFileName());
                war.addAsLibrary(
                        library.toFile(),
                        war.contains("WEB-INF/lib/" + name) ? libraries().indexOf(library) + "-" + name : name);
            }
        }
        return war;
    }

    private static synchronized List<Path> libraries() {
        if (libraries == null) {
            libraries = ClassPaths.find().ofProject(POM);
        }
        return libraries;
    }

    private static JavaArchive jarOf(Path folder, String name) {
        return ShrinkWrap.create(ExplodedImporter.class, name)
                .importDirectory(folder.toFile())
                .as(JavaArchive.class);
    }
}
