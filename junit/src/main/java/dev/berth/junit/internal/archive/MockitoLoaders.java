package dev.berth.junit.internal.archive;

import static org.objectweb.asm.Opcodes.ASM9;

import dev.berth.core.internal.shared.util.KnownLibrary;
import dev.berth.runtime.internal.shared.MockLoader;
import dev.berth.spi.TestLibrary;
import dev.berth.spi.internal.shared.BuildOutput;
import dev.berth.spi.internal.shared.ConstantFiles;
import java.lang.invoke.MethodType;
import java.net.URL;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Lets the server's one copy of Mockito define a mock beside its type, as it does outside a server.
 *
 * <p>Mockito makes a loader of its own unless the type's loader descends from Mockito's, which in a modular server it
 * does not. A mock in that loader cannot extend a package-private type, and in silence leaves package-private methods
 * unmocked. A copy of Mockito in each archive would be slow, and its agent would keep each deployment in memory.
 */
final class MockitoLoaders {

    private static final String PACKAGE = "org/mockito/internal/creation/bytebuddy/";
    private static final String GENERATOR = PACKAGE + "SubclassBytecodeGenerator";
    private static final String FEATURES = PACKAGE + "MockFeatures";
    private static final String BUILDER = "net/bytebuddy/dynamic/loading/MultipleParentClassLoader$Builder";
    private static final Path FOLDER = BuildOutput.reports().resolve("libraries");
    private static final Map<Path, Path> WRITTEN = new ConcurrentHashMap<>();

    private MockitoLoaders() {}

    /** Puts the changed class before Mockito's own, if the library is Mockito. */
    static TestLibrary mend(TestLibrary library, ClassLoader loader) {
        String path = GENERATOR + ClassFile.SUFFIX;
        URL generator = loader.getResource(path);
        if (generator == null || !library.locations().contains(KnownLibrary.rootOf(generator, path))) {
            return library;
        }
        Path folder = WRITTEN.computeIfAbsent(
                KnownLibrary.rootOf(generator, path),
                jar -> write(path, ClassFile.rewrite(ClassFile.bytesOf(generator), Generator::new)));
        return new TestLibrary(
                Stream.concat(Stream.of(folder), library.locations().stream()).toList(), library.borrowablePackages());
    }

    /** The same content has the same folder, so that a warm server need not install it again. */
    private static Path write(String path, byte[] bytes) {
        Path folder = FOLDER.resolve("mockito-" + HexFormat.of().toHexDigits(Arrays.hashCode(bytes)))
                .toAbsolutePath();
        ConstantFiles.write(folder.resolve(path), FOLDER, () -> bytes);
        return folder;
    }

    private static final class Generator extends ClassVisitor {

        Generator(ClassVisitor next) {
            super(ASM9, next);
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, @Nullable String generic, String @Nullable [] thrown) {
            MethodVisitor next = super.visitMethod(access, name, descriptor, generic, thrown);
            return name.equals("mockClass") && descriptor.startsWith("(L" + FEATURES + ";") ? new Choice(next) : next;
        }
    }

    /** Passes the loader that Mockito has chosen through {@link MockLoader#choose}. */
    private static final class Choice extends MethodVisitor {

        private static final int EXTRA_STACK = 3;

        Choice(MethodVisitor next) {
            super(ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            if (owner.equals(BUILDER) && name.equals("build")) {
                super.visitVarInsn(Opcodes.ALOAD, 1);
                super.visitFieldInsn(Opcodes.GETFIELD, FEATURES, "mockedType", Class.class.descriptorString());
                super.visitVarInsn(Opcodes.ALOAD, 1);
                super.visitFieldInsn(Opcodes.GETFIELD, FEATURES, "interfaces", Set.class.descriptorString());
                super.visitLdcInsn(Type.getObjectType(GENERATOR));
                super.visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        Type.getInternalName(MockLoader.class),
                        "choose",
                        MethodType.methodType(ClassLoader.class, ClassLoader.class, Class.class, Set.class, Class.class)
                                .toMethodDescriptorString(),
                        false);
            }
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            super.visitMaxs(stack + EXTRA_STACK, locals);
        }
    }
}
