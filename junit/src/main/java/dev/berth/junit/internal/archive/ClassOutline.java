package dev.berth.junit.internal.archive;

import static org.objectweb.asm.Opcodes.ASM9;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * What a class uses, member by member.
 *
 * @param header the declaration of the class itself, whose signature is its supertypes
 */
record ClassOutline(Part header, List<Part> members) {

    /** A field or method, as an instruction names it. */
    record Member(String owner, String name, String descriptor) {
        /** Leaves out the owner, since an instruction may name a subclass of the class that declares the member. */
        String key() {
            return name + descriptor;
        }

        boolean isMethod() {
            return descriptor.startsWith("(");
        }
    }

    /** A field, a method or a header, and what it names. */
    static final class Part {
        final Member id;
        final int access;
        /** Those that are visible at run time, also on parameters. */
        final Set<String> annotations = new HashSet<>();
        /** The classes that reflection loads. */
        final Set<String> signature = new HashSet<>();
        /** Those of the signature and of the code. */
        final Set<String> types = new HashSet<>();

        final Set<String> texts = new HashSet<>();
        final Set<Member> uses = new HashSet<>();

        private Part(Member id, int access, @Nullable String generic, String @Nullable [] supertypesOrThrown) {
            this.id = id;
            this.access = access;
            ClassFile.typesIn(id.descriptor() + (generic == null ? "" : generic))
                    .forEach(signature::add);
            Stream.ofNullable(supertypesOrThrown)
                    .flatMap(Stream::of)
                    .forEach(name -> signature.add(name.replace('/', '.')));
            types.addAll(signature);
        }

        private void addType(String internalName) {
            addConstant(Type.getObjectType(internalName));
        }

        private void addUse(String owner, String name, String descriptor) {
            addType(owner);
            ClassFile.typesIn(descriptor).forEach(types::add);
            uses.add(new Member(owner.replace('/', '.'), name, descriptor));
        }

        private void addConstant(@Nullable Object constant) {
            if (constant instanceof String text) {
                texts.add(text);
            } else if (constant instanceof Type type) {
                ClassFile.typesIn(type.getDescriptor()).forEach(types::add);
            } else if (constant instanceof Handle handle) {
                addUse(handle.getOwner(), handle.getName(), handle.getDesc());
            }
        }

        private AnnotationVisitor addAnnotation(String descriptor, boolean isVisible) {
            if (isVisible) {
                annotations.add(Type.getType(descriptor).getClassName());
            }
            return new ValueReader(this);
        }
    }

    static ClassOutline of(byte[] classFile) {
        PartReader reader = new PartReader();
        ClassFile.readerOf(classFile).accept(reader, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        return new ClassOutline(reader.parts.get(0), reader.parts.subList(1, reader.parts.size()));
    }

    Stream<Part> parts() {
        return Stream.concat(Stream.of(header), members.stream());
    }

    private static final class PartReader extends ClassVisitor {
        private final List<Part> parts = new ArrayList<>();
        private String owner = "";

        PartReader() {
            super(ASM9);
        }

        @Override
        public void visit(
                int version,
                int access,
                String name,
                @Nullable String generic,
                @Nullable String superName,
                String[] interfaces) {
            owner = name.replace('/', '.');
            String[] supertypes = Stream.concat(Stream.ofNullable(superName), Stream.of(interfaces))
                    .toArray(String[]::new);
            parts.add(new Part(new Member(owner, "", ""), access, null, supertypes));
        }

        @Override
        public AnnotationVisitor visitAnnotation(String descriptor, boolean isVisible) {
            return parts.get(0).addAnnotation(descriptor, isVisible);
        }

        @Override
        public FieldVisitor visitField(
                int access, String name, String descriptor, @Nullable String generic, @Nullable Object value) {
            Part field = new Part(new Member(owner, name, descriptor), access, generic, null);
            field.addConstant(value);
            parts.add(field);
            return new FieldVisitor(ASM9) {
                @Override
                public AnnotationVisitor visitAnnotation(String annotation, boolean isVisible) {
                    return field.addAnnotation(annotation, isVisible);
                }
            };
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, @Nullable String generic, String @Nullable [] thrown) {
            Part method = new Part(new Member(owner, name, descriptor), access, generic, thrown);
            parts.add(method);
            return new CodeReader(method);
        }
    }

    private static final class ValueReader extends AnnotationVisitor {
        private final Part part;

        ValueReader(Part part) {
            super(ASM9);
            this.part = part;
        }

        @Override
        public void visit(@Nullable String name, Object value) {
            part.addConstant(value);
        }

        @Override
        public AnnotationVisitor visitAnnotation(@Nullable String name, String descriptor) {
            return this;
        }

        @Override
        public AnnotationVisitor visitArray(@Nullable String name) {
            return this;
        }
    }

    private static final class CodeReader extends MethodVisitor {
        private final Part method;

        CodeReader(Part method) {
            super(ASM9);
            this.method = method;
        }

        @Override
        public AnnotationVisitor visitAnnotationDefault() {
            return new ValueReader(method);
        }

        @Override
        public AnnotationVisitor visitAnnotation(String descriptor, boolean isVisible) {
            return method.addAnnotation(descriptor, isVisible);
        }

        @Override
        public AnnotationVisitor visitParameterAnnotation(int parameter, String descriptor, boolean isVisible) {
            return method.addAnnotation(descriptor, isVisible);
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            method.addType(type);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            method.addUse(owner, name, descriptor);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            method.addUse(owner, name, descriptor);
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            method.addConstant(Type.getMethodType(descriptor));
            Stream.of(arguments).forEach(method::addConstant);
        }

        @Override
        public void visitLdcInsn(Object constant) {
            method.addConstant(constant);
        }

        @Override
        public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
            method.addConstant(Type.getType(descriptor));
        }

        @Override
        public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String caught) {
            if (caught != null) {
                method.addType(caught);
            }
        }
    }
}
