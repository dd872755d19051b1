package dev.berth.spi.internal.shared;

import dev.berth.spi.ContainerException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** Asks the user's Maven repositories; either method throws {@link ContainerException} if they cannot answer. */
public interface ClassPaths {
    /** Returns the one implementation. */
    static ClassPaths find() {
        return ServiceLoader.load(ClassPaths.class, ClassPaths.class.getClassLoader())
                .findFirst()
                .orElseThrow(() ->
                        new ContainerException("dev.berth:berth-support-download is missing from the class path"));
    }

    /** Returns the jars of some artifacts, and of what they need at run time. */
    List<Path> of(List<String> coordinates);

    /** Returns the WAR of the project in a folder, unless it has nothing to pack. */
    Optional<ProjectWar> warOf(Path project);
}
