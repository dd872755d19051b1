package dev.berth.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A program that was written against the last release must still compile and link. */
class PublicApiTest {
    /** The signatures of the last release. CONTRIBUTING.md says how to renew them. */
    private static final Path BASELINE = Checkout.ROOT.resolve("config/released-api.jar");

    @TempDir
    Path folder;

    @BeforeAll
    static void renewTheBaselineOnRequest() throws IOException {
        String released = System.getProperty("releasedCheckout");
        if (released != null) {
            ApiSnapshot.write(ApiSnapshot.of(Path.of(released)), BASELINE);
        }
    }

    @Test
    void nothingOfTheReleasedApiIsBroken() throws IOException {
        assertThat(brokenBy(ApiSnapshot.of(Checkout.ROOT))).isEmpty();
    }

    @Test
    void theComparisonNoticesALostTypeALostMethodAndANewDuty() throws IOException {
        Map<String, byte[]> changed = ApiSnapshot.of(Checkout.ROOT);
        changed.remove("dev/berth/persistence/Rollback.class");
        changed.compute(
                "dev/berth/core/Berth.class", (path, bytes) -> withMethod(bytes, "containers", Opcodes.ACC_PRIVATE));
        changed.compute(
                "dev/berth/spi/Adapter.class",
                (path, bytes) -> withMethod(bytes, "environment", Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT));

        assertThat(brokenBy(changed))
                .containsOnlyKeys("dev.berth.persistence.Rollback", "dev.berth.core.Berth", "dev.berth.spi.Adapter");
    }

    @Test
    void everyPublicTypeDeclaresItsStatus() {
        assertThat(BerthClasses.ALL.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> !type.getPackageName().equals("dev.berth.benchmarks")))
                .isNotEmpty()
                .allMatch(type -> statusOf(type)
                        .filter(status ->
                                status == API.Status.INTERNAL || !BerthClasses.isInternal(type.getPackageName()))
                        .isPresent());
    }

    @Test
    void theExamplesImportNothingInternal() {
        Pattern imported = Pattern.compile("import (?:static )?(dev\\.berth[.a-z]*[A-Z]\\w*)");

        assertThat(Checkout.list("examples", "*").stream()
                        .map(example -> example.resolve("src"))
                        .filter(Files::isDirectory)
                        .flatMap(Checkout::javaFilesIn)
                        .flatMap(file -> imported.matcher(Checkout.read(file)).results())
                        .map(name -> BerthClasses.ALL.get(name.group(1))))
                .anyMatch(type -> type.getSimpleName().equals("ManagedServer"))
                .noneMatch(type -> statusOf(type).orElseThrow() == API.Status.INTERNAL);
    }

    /** The types of an internal package take their status from it. */
    private static Optional<API.Status> statusOf(JavaClass type) {
        return type.tryGetAnnotationOfType(API.class)
                .or(() -> type.getPackage().tryGetAnnotationOfType(API.class))
                .map(API::status);
    }

    /** Returns the incompatible changes, by class. */
    private Map<String, List<String>> brokenBy(Map<String, byte[]> classes) throws IOException {
        assertThat(BASELINE).as("the released API").isRegularFile();
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        Path current = ApiSnapshot.write(classes, folder.resolve("current.jar"));
        List<JApiClass> compared = new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(BASELINE.toFile(), "released"),
                        new JApiCmpArchive(current.toFile(), "current"));
        return compared.stream()
                .filter(type -> !isCompatible(type))
                .collect(Collectors.toMap(
                        JApiClass::getFullyQualifiedName,
                        type -> Stream.of(List.of(type), type.getConstructors(), type.getMethods(), type.getFields())
                                .<JApiCompatibility>flatMap(List::stream)
                                .filter(member -> !isCompatible(member))
                                .map(Object::toString)
                                .toList()));
    }

    private static boolean isCompatible(JApiCompatibility change) {
        return change.isBinaryCompatible() && change.isSourceCompatible();
    }

    private static byte[] withMethod(byte[] bytes, String changed, int newAccess) {
        ClassWriter writer = new ClassWriter(0);
        new ClassReader(bytes)
                .accept(
                        new ClassVisitor(Opcodes.ASM9, writer) {
                            @Override
                            public MethodVisitor visitMethod(
                                    int access, String name, String descriptor, String signature, String[] exceptions) {
                                return super.visitMethod(
                                        name.equals(changed) ? newAccess : access,
                                        name,
                                        descriptor,
                                        signature,
                                        exceptions);
                            }
                        },
                        0);
        return writer.toByteArray();
    }
}
