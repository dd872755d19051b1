package dev.berth.spi;

import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A library that tests need inside the server, such as JUnit or Berth's runtime.
 *
 * @param locations its jars or class folders, which do not change during a run
 * @param borrowablePackages prefixes such as {@code org.junit.} of those classes that use no server API, so that an
 *     embedded server may use the ones that the test JVM has already loaded
 */
@API(status = API.Status.STABLE, since = "0.1.0")
public record TestLibrary(List<Path> locations, List<String> borrowablePackages) {

    /** Copies the lists. */
    public TestLibrary {
        locations = List.copyOf(locations);
        borrowablePackages = List.copyOf(borrowablePackages);
    }
}
