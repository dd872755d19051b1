package dev.berth.watch.internal.shared.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The tests that the build tool runs in one kind of JVM.
 *
 * @param java the executable, followed by its flags
 * @param parameters JUnit's configuration parameters
 * @param isolatesClasses whether each class gets a JVM of its own
 */
public record TestSuite(
        Path testClasses,
        TestFilter filter,
        List<String> java,
        Path workingFolder,
        List<Path> classPath,
        Map<String, String> environment,
        Map<String, String> properties,
        Map<String, String> parameters,
        boolean isolatesClasses) {

    /** Leaves out properties and environment, which hold secrets. */
    @Override
    public String toString() {
        return "the tests in " + testClasses;
    }
}
