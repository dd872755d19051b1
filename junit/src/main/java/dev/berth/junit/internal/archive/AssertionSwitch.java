package dev.berth.junit.internal.archive;

import static org.objectweb.asm.Opcodes.ASM9;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Sets {@code assert} in an archive's classes as it is set for them on the client.
 *
 * <p>A class asks its loader once, as it is initialized. No server lets Berth reach that loader before the application
 * starts, so the answer is written into the class. One without {@code assert} stays as it is.
 */
final class AssertionSwitch {
    private static final String QUESTION = "desiredAssertionStatus";
    private static final Map<Key, SoftReference<Optional<byte[]>>> LIBRARIES = new ConcurrentHashMap<>();

    private record Key(Jars.Fingerprint jar, ClassLoader client, boolean byDefault) {}

    private final ClassLoader client;
    private final boolean byDefault;

    /** A class that the client does not have follows the test class. */
    AssertionSwitch(Class<?> testClass) {
        this.client = testClass.getClassLoader();
        this.byDefault = testClass.desiredAssertionStatus();
    }

    ArchiveFiles applyTo(ArchiveFiles archive) {
        ArchiveFiles copy = archive.named(archive.name());
        switchAll(copy.files());
        return copy;
    }

    /** Returns whether anything has changed. */
    private boolean switchAll(Map<String, byte[]> entries) {
        boolean hasChanged = false;
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
            Optional<byte[]> changed = entry.getKey().endsWith(ClassFile.SUFFIX)
                    ? switchClass(entry.getValue())
                    : Jars.isArchive(entry.getKey()) ? switchLibrary(entry.getValue()) : Optional.empty();
            changed.ifPresent(entry::setValue);
            hasChanged |= changed.isPresent();
        }
        return hasChanged;
    }

    private Optional<byte[]> switchLibrary(byte[] jar) {
        Key key = new Key(Jars.Fingerprint.of(jar), client, byDefault);
        return Optional.ofNullable(LIBRARIES.get(key)).map(SoftReference::get).orElseGet(() -> {
            Map<String, byte[]> entries = Jars.read(jar);
            boolean isSigned = entries.keySet().stream().anyMatch(Jars::isSignature);
            Optional<byte[]> changed =
                    !isSigned && switchAll(entries) ? Optional.of(Jars.write(entries)) : Optional.empty();
            LIBRARIES.put(key, new SoftReference<>(changed));
            return changed;
        });
    }

    private Optional<byte[]> switchClass(byte[] bytes) {
        try {
            return ClassFile.mentions(bytes, QUESTION)
                    ? Optional.of(CoverageId.keptThrough(bytes, Initializers::new))
                    : Optional.empty();
        } catch (IllegalArgumentException | IndexOutOfBoundsException notAClassFile) {
            return Optional.empty();
        }
    }

    private boolean isOnFor(String className) {
        try {
            return Class.forName(className, false, client).desiredAssertionStatus();
        } catch (ClassNotFoundException | LinkageError | SecurityException onlyInTheArchive) {
            return byDefault;
        }
    }

    private final class Initializers extends ClassVisitor {
        Initializers(ClassVisitor next) {
            super(ASM9, next);
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, @Nullable String generic, String @Nullable [] thrown) {
            MethodVisitor next = super.visitMethod(access, name, descriptor, generic, thrown);
            return name.equals("<clinit>") ? new Answers(next) : next;
        }
    }

    /** Compilers ask about the outermost class, which they load as a constant just before. */
    private final class Answers extends MethodVisitor {
        private String askedAbout = "";

        Answers(MethodVisitor next) {
            super(ASM9, next);
        }

        @Override
        public void visitLdcInsn(Object constant) {
            askedAbout = constant instanceof Type type && type.getSort() == Type.OBJECT ? type.getClassName() : "";
            super.visitLdcInsn(constant);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            if (owner.equals("java/lang/Class") && name.equals(QUESTION)) {
                super.visitInsn(Opcodes.POP);
                super.visitInsn(isOnFor(askedAbout) ? Opcodes.ICONST_1 : Opcodes.ICONST_0);
            }
        }
    }
}
