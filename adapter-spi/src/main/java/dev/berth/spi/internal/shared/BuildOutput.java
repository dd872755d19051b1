package dev.berth.spi.internal.shared;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;

/** Where the build tool that runs the tests keeps what it makes. */
public final class BuildOutput {
    /** Is set by the Gradle plugin. */
    public static final String FOLDER_PROPERTY = "berth.internal.buildFolder";

    /** Is set by the Gradle plugin. */
    public static final String WAR_PROPERTY = "berth.internal.projectWar";

    private BuildOutput() {}

    /** Returns the folder for Berth's logs and reports. */
    public static Path reports() {
        return folderOf(Path.of(""), System.getProperties()).resolve("berth");
    }

    public static boolean isGradles() {
        return isGradles(Path.of(""), System.getProperties());
    }

    static Path folderOf(Path project, Properties properties) {
        return project.resolve(
                properties.getProperty(FOLDER_PROPERTY, isGradles(project, properties) ? "build" : "target"));
    }

    /** An IDE may run the tests without Gradle's worker. */
    private static boolean isGradles(Path project, Properties properties) {
        return properties.containsKey("org.gradle.test.worker")
                || (Files.notExists(project.resolve("pom.xml"))
                        && Stream.of("build.gradle", "build.gradle.kts")
                                .map(project::resolve)
                                .anyMatch(Files::exists));
    }
}
