package dev.berth.watch.internal.classes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Sums up what the compiler reads of a class when it compiles another: declarations, constants and annotations. */
final class SignatureDigest extends ClassVisitor {
    private final CRC32 sum = new CRC32();
    private String name = "";
    private String sourceFile = "";
    private boolean isLocal;

    SignatureDigest() {
        super(Opcodes.ASM9);
    }

    long value() {
        return isLocal ? 0 : sum.getValue();
    }

    String sourceFile() {
        return sourceFile;
    }

    private void add(@Nullable Object... parts) {
        sum.update(Arrays.deepToString(parts).getBytes(UTF_8));
    }

    @Override
    public void visit(
            int version,
            int access,
            String className,
            @Nullable String generic,
            @Nullable String parent,
            String[] interfaces) {
        name = className;
        isLocal = (access & Opcodes.ACC_SYNTHETIC) != 0 && !className.endsWith("package-info");
        add(access, className, generic, parent, interfaces);
    }

    @Override
    public void visitSource(@Nullable String source, @Nullable String debug) {
        sourceFile = requireNonNullElse(source, "");
    }

    @Override
    public void visitOuterClass(String owner, @Nullable String method, @Nullable String descriptor) {
        isLocal = true;
    }

    @Override
    public void visitInnerClass(String inner, @Nullable String outer, @Nullable String simpleName, int access) {
        if (inner.equals(name)) {
            add(access);
        }
    }

    @Override
    public void visitPermittedSubclass(String subclass) {
        add(subclass);
    }

    @Override
    public AnnotationVisitor visitAnnotation(String descriptor, boolean isVisible) {
        return new Values(descriptor);
    }

    /** A private field counts, since it hides one that a subclass would inherit. */
    @Override
    public @Nullable FieldVisitor visitField(
            int access, String field, String descriptor, @Nullable String generic, @Nullable Object constant) {
        if ((access & Opcodes.ACC_SYNTHETIC) != 0) {
            return null;
        }
        add(access, field, descriptor, generic, constant);
        return new FieldVisitor(Opcodes.ASM9) {
            @Override
            public AnnotationVisitor visitAnnotation(String annotation, boolean isVisible) {
                return new Values(annotation);
            }
        };
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String method, String descriptor, @Nullable String generic, String @Nullable [] thrown) {
        if ((access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) != 0) {
            return null;
        }
        add(access, method, descriptor, generic, thrown);
        return new MethodVisitor(Opcodes.ASM9) {
            @Override
            public AnnotationVisitor visitAnnotation(String annotation, boolean isVisible) {
                return new Values(annotation);
            }

            @Override
            public AnnotationVisitor visitAnnotationDefault() {
                return new Values("default");
            }
        };
    }

    private final class Values extends AnnotationVisitor {
        Values(String annotation) {
            super(Opcodes.ASM9);
            add(annotation);
        }

        @Override
        public void visit(@Nullable String element, Object value) {
            add(element, value);
        }

        @Override
        public void visitEnum(@Nullable String element, String type, String value) {
            add(element, type, value);
        }

        @Override
        public AnnotationVisitor visitAnnotation(@Nullable String element, String type) {
            return new Values(element + type);
        }

        @Override
        public AnnotationVisitor visitArray(@Nullable String element) {
            return new Values(String.valueOf(element));
        }
    }
}
