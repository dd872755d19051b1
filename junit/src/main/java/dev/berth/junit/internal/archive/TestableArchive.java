package dev.berth.junit.internal.archive;

import dev.berth.spi.Content;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.TestLibrary;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/**
 * An archive as it is deployed.
 *
 * @param testModule the name of the archive, or of the module within it, that holds the tests
 * @param resourceAdvice what to tell a test that seems to have missed a resource
 */
public record TestableArchive(
        ArchiveFiles files, String testModule, List<TestLibrary> libraries, Optional<String> resourceAdvice) {

    static final String WEB_MODULES = "(?i)[^/]+\\.war";

    /** A second copy of these in the archive would make the tests' annotations strangers to the engine. */
    private static final String PROVIDED_LIBRARIES =
            "(WEB-INF/)?lib/(junit-jupiter|junit-platform|opentest4j|berth-junit|berth-runtime)(-[a-z]+)*(-\\d[^/]*)?\\.jar";

    /** An archive that holds no tests, though it may hold classes that are nested in one. */
    public static TestableArchive withoutTests(ArchiveFiles archive, Class<?> testClass) {
        ArchiveFiles files = new AssertionSwitch(testClass).applyTo(new EnclosingShells(testClass).addTo(archive));
        return new TestableArchive(files, archive.name(), List.of(), Optional.empty());
    }

    /** Adds the tests to the module where they belong, and lets the protocol add to that module too. */
    public static TestableArchive of(ArchiveFiles original, TestClasses tests, Consumer<ArchiveFiles> protocol) {
        ArchiveFiles archive = original.named(original.name());
        archive.paths(PROVIDED_LIBRARIES).forEach(archive.files()::remove);
        Optional<String> modulePath = archive.is("ear") ? testModule(archive, tests) : Optional.empty();
        ArchiveFiles module = modulePath.map(archive::nested).orElse(archive);
        module.paths(PROVIDED_LIBRARIES).forEach(module.files()::remove);
        TestPacking packing = new TestPacking(module, archive, tests);
        packing.addAll();
        protocol.accept(module);
        modulePath.ifPresent(path -> archive.put(path, module.toZip()));
        return new TestableArchive(
                new AssertionSwitch(tests.testClass()).applyTo(archive),
                module.name(),
                packing.testLibraries(),
                packing.resourceAdvice());
    }

    public DeploymentRequest toRequest() {
        return DeploymentRequest.of(files.name(), new Content.ZipBytes(files.toZip()))
                .withTestLibraries(libraries);
    }

    /** The web module that has the test class, else the first web module, else the same among the other modules. */
    private static Optional<String> testModule(ArchiveFiles ear, TestClasses tests) {
        List<String> wars = ear.paths(WEB_MODULES);
        List<String> modules = wars.isEmpty() ? ear.paths("(?i)(lib/)?[^/]+\\.jar") : wars;
        String testClass = ClassFile.pathOf(tests.testClass().getName());
        Optional<String> module = modules.stream()
                .filter(path -> has(ear.nested(path), testClass))
                .findFirst()
                .or(() -> modules.stream().findFirst());
        if (module.isEmpty()) {
            throw new ExtensionConfigurationException(ear.name() + " has no module or library that tests could run in");
        }
        return module;
    }

    private static boolean has(ArchiveFiles archive, String path) {
        if (archive.is("jar")) {
            return archive.files().containsKey(path);
        }
        return archive.files().containsKey(ArchiveContent.WEB_CLASSES + path)
                || archive.paths(ArchiveContent.LIBRARIES).stream().anyMatch(jar -> archive.nestedHas(jar, path));
    }
}
