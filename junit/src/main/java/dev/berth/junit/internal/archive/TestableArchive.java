package dev.berth.junit.internal.archive;

import dev.berth.spi.Content;
import dev.berth.spi.DeploymentRequest;
import dev.berth.spi.TestLibrary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/**
 * An archive as it is deployed.
 *
 * @param testModule the name of the archive, or of the module within it, that holds the tests
 */
public record TestableArchive(ArchiveFiles files, String testModule, List<TestLibrary> libraries) {

    static final String WEB_MODULES = "(?i)[^/]+\\.war";

    private static final String CLASSES = "WEB-INF/classes/";

    /** A second copy of these in the archive would make the tests' annotations strangers to the engine. */
    private static final String PROVIDED_LIBRARIES =
            "(WEB-INF/)?lib/(junit-jupiter|junit-platform|opentest4j|berth-junit|berth-runtime)(-[a-z]+)*(-\\d[^/]*)?\\.jar";

    public static TestableArchive untouched(ArchiveFiles archive) {
        return new TestableArchive(archive, archive.name(), List.of());
    }

    /** Adds the tests to the module where they belong, and lets the protocol add to that module too. */
    public static TestableArchive of(ArchiveFiles original, TestClasses tests, Consumer<ArchiveFiles> protocol) {
        ArchiveFiles archive = original.named(original.name());
        archive.paths(PROVIDED_LIBRARIES).forEach(archive.files()::remove);
        Optional<String> modulePath = archive.is("ear") ? testModule(archive, tests) : Optional.empty();
        ArchiveFiles module = modulePath.map(archive::nested).orElse(archive);
        module.paths(PROVIDED_LIBRARIES).forEach(module.files()::remove);
        // A class that is there twice would be two classes, or two beans.
        Predicate<String> isPresent = path -> has(module, path) || (module != archive && has(archive, path));
        addTests(module, tests, isPresent);
        protocol.accept(module);
        modulePath.ifPresent(path -> archive.put(path, module.toZip()));
        return new TestableArchive(archive, module.name(), TestLibraries.usedBy(module, tests));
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

    private static void addTests(ArchiveFiles module, TestClasses tests, Predicate<String> isPresent) {
        String prefix = module.is("war") ? CLASSES : "";
        tests.files().forEach((path, bytes) -> {
            if (!isPresent.test(path)) {
                module.put(prefix + path, bytes);
            }
        });
        for (Path jar : tests.jars()) {
            byte[] bytes = ClassFile.bytesOf(jar);
            if (module.is("war")) {
                module.files().putIfAbsent("WEB-INF/lib/" + jar.getFileName(), bytes);
            } else {
                merge(bytes, module);
            }
        }
    }

    /** A jar cannot hold another, so it gets the other's files, less those that describe a jar as a whole. */
    private static void merge(byte[] jar, ArchiveFiles module) {
        ArchiveFiles holder = new ArchiveFiles("libraries");
        holder.put("library.jar", jar);
        holder.nested("library.jar").files().forEach((path, bytes) -> {
            if (!path.matches("META-INF/[^/]+|(.*/)?module-info\\.class")) {
                module.files().putIfAbsent(path, bytes);
            }
        });
    }

    private static boolean has(ArchiveFiles archive, String path) {
        if (archive.is("jar")) {
            return archive.files().containsKey(path);
        }
        return archive.files().containsKey(CLASSES + path)
                || archive.paths("(?i)(WEB-INF/lib/|lib/)?[^/]+\\.jar").stream()
                        .anyMatch(jar -> archive.nestedHas(jar, path));
    }
}
