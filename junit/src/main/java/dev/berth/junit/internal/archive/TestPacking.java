package dev.berth.junit.internal.archive;

import dev.berth.spi.TestLibrary;
import java.net.URL;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Puts tests into a module, with the libraries and resources that they need there. */
final class TestPacking {
    private static final List<String> MOCKITO_SETTINGS = List.of(
            "mockito-extensions/org.mockito.plugins.MockMaker",
            "mockito-extensions/org.mockito.plugins.MemberAccessor");

    private final ArchiveFiles module;
    private final TestClasses tests;
    private final ArchiveContent content;
    private final ContainerCode code;
    private final UsedLibraries libraries;
    private final TestResources resources;
    private final Map<String, Boolean> missing = new HashMap<>();

    /** Takes a module, and the EAR around it or else the module again. */
    TestPacking(ArchiveFiles module, ArchiveFiles whole, TestClasses tests) {
        this.module = module;
        this.tests = tests;
        this.content = new ArchiveContent(module, whole);
        this.code = new ContainerCode(tests, content);
        this.libraries = new UsedLibraries(tests, code, content);
        this.resources = new TestResources(tests, code, content);
    }

    void addAll() {
        tests.files().forEach(this::addUnlessPresent);
        Set<String> wanted = new TreeSet<>(resources.named());
        if (code.types().stream().anyMatch(name -> name.startsWith("org.mockito."))) {
            wanted.addAll(MOCKITO_SETTINGS);
        }
        for (String path : wanted) {
            URL resource = tests.testClass().getClassLoader().getResource(path);
            if (resource != null) {
                addUnlessPresent(path, ClassFile.bytesOf(resource));
            }
        }
        libraries.jars().forEach(this::addLibrary);
        for (Class<?> type : tests.family()) {
            ClientMembers.removeFrom(type.getName(), tests, code, this::isMissing)
                    .ifPresent(bytes -> replace(ClassFile.pathOf(type.getName()), bytes));
        }
    }

    /** The libraries that the tests, or any class that the user put beside them, refer to. */
    List<TestLibrary> testLibraries() {
        Set<String> references = new HashSet<>(tests.references());
        references.addAll(libraries.references());
        content.own().forEach((path, bytes) -> {
            if (path.endsWith(ClassFile.SUFFIX)) {
                references.addAll(new ClassFile(bytes).references());
            }
        });
        return TestLibraries.usedBy(references, tests.testClass().getClassLoader());
    }

    Optional<String> resourceAdvice() {
        return resources.advice();
    }

    /** A class that is there twice would be two classes, or two beans. */
    private void addUnlessPresent(String path, byte[] bytes) {
        if (!content.has(path)) {
            boolean isHelper = path.endsWith(ClassFile.SUFFIX) && !tests.own().contains(ClassFile.nameOf(path));
            module.put(ArchiveContent.prefixOf(module) + path, isHelper ? InertCopies.copyOfClass(bytes) : bytes);
        }
    }

    /** A jar cannot hold another, so it gets the other's files, less those that describe a jar as a whole. */
    private void addLibrary(Path jar) {
        byte[] bytes = InertCopies.copyOfJar(jar);
        if (module.is("war")) {
            module.files().putIfAbsent("WEB-INF/lib/" + jar.getFileName(), bytes);
            return;
        }
        Jars.read(bytes).forEach((path, entry) -> {
            if (!path.matches("META-INF/[^/]+|(.*/)?module-info\\.class") && !content.has(path)) {
                module.files().putIfAbsent(path, entry);
            }
        });
    }

    /** The user may have added the test class too, also in a library. */
    private void replace(String path, byte[] bytes) {
        module.files().replace(ArchiveContent.prefixOf(module) + path, bytes);
        for (String jar : module.paths(ArchiveContent.LIBRARIES)) {
            if (module.nestedHas(jar, path)) {
                ArchiveFiles library = module.nested(jar);
                library.put(path, bytes);
                module.put(jar, library.toZip());
            }
        }
    }

    /** Whether a class cannot be loaded in the deployment, as far as the client can tell. */
    private boolean isMissing(String className) {
        Boolean known = missing.get(className);
        if (known == null) {
            String path = ClassFile.pathOf(className);
            byte[] added = tests.files().get(path);
            known = added != null
                    ? ClassOutline.of(added).header().signature.stream().anyMatch(this::isMissing)
                    : !TestLibraries.provides(className)
                            && !content.has(path)
                            && !libraries.has(path)
                            && tests.rootOf(path).isPresent();
            missing.put(className, known);
        }
        return known;
    }
}
