package dev.berth.watch.internal.shared;

import dev.berth.watch.internal.shared.model.ProjectModule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The tool that builds the project as the user's own builds do. */
public interface BuildTool {
    /** The folder from which paths are shown. */
    Path folder();

    /** The files and folders to watch for as long as no build has succeeded. */
    List<Path> knownInputs();

    /** Compiles all modules with their tests, and describes them in the order of the build. Prints why if that fails. */
    Optional<List<ProjectModule>> build() throws IOException, InterruptedException;
}
