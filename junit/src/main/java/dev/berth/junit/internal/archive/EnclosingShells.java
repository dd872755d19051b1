package dev.berth.junit.internal.archive;

import static org.objectweb.asm.Opcodes.ASM9;

import java.net.URL;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * CDI passes over a nested class whose enclosing class is missing. So where an archive without tests has a class that
 * is nested in the test, it gets an empty class of the test's name, which needs neither JUnit nor the test's ancestors.
 */
final class EnclosingShells {
    private final ClassLoader loader;
    private final Set<String> testClasses = new LinkedHashSet<>();

    EnclosingShells(Class<?> testClass) {
        this.loader = testClass.getClassLoader();
        collect(testClass);
    }

    private void collect(Class<?> type) {
        if (!TestLibraries.provides(type.getName())
                && testClasses.add(type.getName().replace('.', '/'))) {
            Stream.of(type.getInterfaces()).forEach(this::collect);
            Stream.ofNullable(type.getSuperclass()).forEach(this::collect);
            Stream.ofNullable(type.getEnclosingClass()).forEach(this::collect);
        }
    }

    ArchiveFiles addTo(ArchiveFiles archive) {
        ArchiveFiles copy = archive.named(archive.name());
        addTo(copy.files(), new ArchiveContent(archive, archive));
        return copy;
    }

    /** Returns whether anything was added. */
    private boolean addTo(Map<String, byte[]> entries, ArchiveContent present) {
        boolean hasChanged = false;
        for (Map.Entry<String, byte[]> entry : Map.copyOf(entries).entrySet()) {
            String path = entry.getKey();
            if (path.endsWith(ClassFile.SUFFIX)) {
                hasChanged |= addAround(path, entries, present);
            } else if (Jars.isArchive(path) && mayHoldNestedClasses(path, entry.getValue())) {
                Map<String, byte[]> nested = Jars.read(entry.getValue());
                if (addTo(nested, present)) {
                    entries.put(path, Jars.write(nested));
                    hasChanged = true;
                }
            }
        }
        return hasChanged;
    }

    private boolean mayHoldNestedClasses(String path, byte[] archive) {
        return !path.endsWith(".jar") || testClasses.stream().anyMatch(name -> ClassFile.mentions(archive, name + "$"));
    }

    private boolean addAround(String path, Map<String, byte[]> entries, ArchiveContent present) {
        String prefix = path.startsWith(ArchiveContent.WEB_CLASSES) ? ArchiveContent.WEB_CLASSES : "";
        boolean hasChanged = false;
        if (testClasses.stream().anyMatch(name -> path.startsWith(prefix + name + "$"))) {
            for (int dollar = path.indexOf('$'); dollar >= 0; dollar = path.indexOf('$', dollar + 1)) {
                String outer = path.substring(prefix.length(), dollar) + ClassFile.SUFFIX;
                URL original = loader.getResource(outer);
                if (original != null && !present.has(outer) && !entries.containsKey(prefix + outer)) {
                    entries.put(prefix + outer, shellOf(ClassFile.bytesOf(original)));
                    hasChanged = true;
                }
            }
        }
        return hasChanged;
    }

    private static byte[] shellOf(byte[] original) {
        ClassWriter shell = new ClassWriter(0);
        ClassFile.readerOf(original).accept(new Nesting(shell), 0);
        return InertCopies.copyOfClass(shell.toByteArray());
    }

    /** Passes on nothing but what the JVM checks between a class and those nested in it. */
    private static final class Nesting extends ClassVisitor {
        private final ClassVisitor shell;

        Nesting(ClassVisitor shell) {
            super(ASM9);
            this.shell = shell;
        }

        @Override
        public void visit(
                int version,
                int access,
                String name,
                @Nullable String generic,
                @Nullable String superName,
                String[] interfaces) {
            int kind = access & ~(Opcodes.ACC_ENUM | Opcodes.ACC_RECORD);
            shell.visit(version & 0xFFFF, kind, name, null, "java/lang/Object", null);
        }

        @Override
        public void visitNestHost(String host) {
            shell.visitNestHost(host);
        }

        @Override
        public void visitNestMember(String member) {
            shell.visitNestMember(member);
        }

        @Override
        public void visitInnerClass(String name, @Nullable String outer, @Nullable String simpleName, int access) {
            shell.visitInnerClass(name, outer, simpleName, access);
        }
    }
}
