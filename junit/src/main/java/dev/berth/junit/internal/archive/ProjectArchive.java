package dev.berth.junit.internal.archive;

import dev.berth.spi.internal.shared.BuildOutput;
import dev.berth.spi.internal.shared.ClassPaths;
import dev.berth.spi.internal.shared.ProjectWar;
import java.io.File;
import java.lang.System.Logger.Level;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.Asset;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** The project of a test, as the WAR that {@code mvn package} would build, or that Gradle has built. */
public final class ProjectArchive {
    private static final Map<Path, Optional<ProjectWar>> WARS = new ConcurrentHashMap<>();

    private final Path folder;
    private final Optional<File> built;

    private ProjectArchive(Path folder, Optional<File> built) {
        this.folder = folder;
        this.built = built;
    }

    /** Returns nothing if there is no project, or it has nothing to pack. */
    public static Optional<ProjectArchive> of(Class<?> testClass) {
        String built = System.getProperty(BuildOutput.WAR_PROPERTY);
        if (built != null) {
            return Optional.of(new ProjectArchive(Path.of("").toAbsolutePath(), Optional.of(new File(built))));
        }
        Path start = Stream.of(System.getProperty("basedir", ""))
                .map(Path::of)
                .filter(ProjectArchive::isProject)
                .findFirst()
                .orElse(Path.of(""))
                .toAbsolutePath()
                .normalize();
        // An IDE may run a module's tests in the folder of the whole build.
        Path folder = Stream.iterate(locationOf(testClass).orElse(start), Objects::nonNull, Path::getParent)
                .takeWhile(each -> each.startsWith(start))
                .filter(ProjectArchive::isProject)
                .findFirst()
                .orElse(start);
        return Optional.of(new ProjectArchive(folder, Optional.empty()))
                .filter(project -> isProject(folder)
                        && (project.hasUsualContent() || project.war().isPresent()));
    }

    public WebArchive create() {
        WebArchive war = ShrinkWrap.create(WebArchive.class, folder.getFileName() + ".war");
        built.ifPresentOrElse(
                file -> war.merge(ShrinkWrap.createFromZipFile(WebArchive.class, file)),
                () -> war().ifPresent(mavens ->
                        mavens.entries().forEach((path, content) -> war.add((Asset) content::get, path))));
        // A full server treats a project without the file as one with an empty file; Weld on Tomcat does not.
        if (!war.contains("WEB-INF/beans.xml") && !war.contains("WEB-INF/classes/META-INF/beans.xml")) {
            war.addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml");
        }
        return war;
    }

    /** Spares the reading of the POM until the archive is needed. */
    private boolean hasUsualContent() {
        return Stream.of("target/classes", "src/main/webapp")
                .map(name -> folder.resolve(name).toFile().list())
                .anyMatch(files -> files != null && files.length > 0);
    }

    private Optional<ProjectWar> war() {
        return WARS.computeIfAbsent(folder, absent -> {
            Optional<ProjectWar> war = ClassPaths.find().warOf(folder);
            war.map(ProjectWar::differences)
                    .filter(differences -> !differences.isEmpty())
                    .ifPresent(
                            differences -> System.getLogger("dev.berth")
                                    .log(
                                            Level.WARNING,
                                            () ->
                                                    "Berth: the project's archive may differ from the WAR of mvn package:\n- "
                                                            + String.join("\n- ", differences)
                                                            + "\nTo test that very file, return it from a @Deployment method in a test that Failsafe runs."));
            return war;
        });
    }

    private static boolean isProject(Path folder) {
        return Files.isRegularFile(folder.resolve("pom.xml"));
    }

    private static Optional<Path> locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            return source == null
                            || source.getLocation() == null
                            || !source.getLocation().getProtocol().equals("file")
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException | IllegalArgumentException noFile) {
            return Optional.empty();
        }
    }
}
