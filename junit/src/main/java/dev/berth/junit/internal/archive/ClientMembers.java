package dev.berth.junit.internal.archive;

import static org.objectweb.asm.Opcodes.ASM9;

import dev.berth.junit.internal.archive.ClassOutline.Part;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Takes out of a test class what only the client uses, where it names a class that the deployment lacks. Reflection
 * loads the types of all members at once, and the verifier those of all code, so one would break the whole class.
 */
final class ClientMembers {
    private static final String ERROR = Type.getInternalName(NoClassDefFoundError.class);

    private final Set<String> removedMembers = new HashSet<>();
    private final Set<String> unlistedClasses = new HashSet<>();
    /** The methods that lose their code, and a missing class of each. */
    private final Map<String, String> emptied = new HashMap<>();

    private ClientMembers() {}

    /** Returns nothing if the class can stay as it is. */
    static Optional<byte[]> removeFrom(
            String className, TestClasses tests, ContainerCode code, Predicate<String> isMissing) {
        ClientMembers members = new ClientMembers();
        for (Part member : code.unreachedIn(className)) {
            if (member.signature.stream().anyMatch(isMissing)) {
                members.removedMembers.add(member.id.key());
            } else if (member.id.isMethod() && code.hasKnownCallers(member)) {
                member.types.stream()
                        .filter(isMissing)
                        .sorted()
                        .findFirst()
                        .ifPresent(missing -> members.emptied.put(member.id.key(), missing));
            }
        }
        tests.own().stream()
                .filter(nested -> nested.startsWith(className + "$") && !code.reaches(nested) && isMissing.test(nested))
                .forEach(nested -> members.unlistedClasses.add(nested.replace('.', '/')));
        return members.removedMembers.isEmpty() && members.emptied.isEmpty() && members.unlistedClasses.isEmpty()
                ? Optional.empty()
                : Optional.of(ClassFile.rewrite(tests.bytesOf(className), next -> members.new Removal(next)));
    }

    private final class Removal extends ClassVisitor {
        Removal(ClassVisitor next) {
            super(ASM9, next);
        }

        @Override
        public void visitInnerClass(String name, @Nullable String outer, @Nullable String simpleName, int access) {
            if (!unlistedClasses.contains(name)) {
                super.visitInnerClass(name, outer, simpleName, access);
            }
        }

        @Override
        public @Nullable FieldVisitor visitField(
                int access, String name, String descriptor, @Nullable String generic, @Nullable Object value) {
            return removedMembers.contains(name + descriptor)
                    ? null
                    : super.visitField(access, name, descriptor, generic, value);
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int access, String name, String descriptor, @Nullable String generic, String @Nullable [] thrown) {
            if (removedMembers.contains(name + descriptor)) {
                return null;
            }
            MethodVisitor method = super.visitMethod(access, name, descriptor, generic, thrown);
            String missing = emptied.get(name + descriptor);
            return missing == null ? method : new Failing(method, descriptor, missing);
        }
    }

    /** Keeps a method's annotations, and has it fail as its code would have. */
    private static final class Failing extends MethodVisitor {
        private final String descriptor;
        private final String missing;

        Failing(MethodVisitor method, String descriptor, String missing) {
            super(ASM9, method);
            this.descriptor = descriptor;
            this.missing = missing;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            super.visitTypeInsn(Opcodes.NEW, ERROR);
            super.visitInsn(Opcodes.DUP);
            super.visitLdcInsn(missing.replace('.', '/'));
            super.visitMethodInsn(Opcodes.INVOKESPECIAL, ERROR, "<init>", "(Ljava/lang/String;)V", false);
            super.visitInsn(Opcodes.ATHROW);
            super.visitMaxs(3, Type.getArgumentsAndReturnSizes(descriptor) >> 2);
            super.visitEnd();
            // The old code, which follows, goes nowhere.
            mv = null;
        }
    }
}
