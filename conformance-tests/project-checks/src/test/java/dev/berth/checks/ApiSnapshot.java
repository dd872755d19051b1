package dev.berth.checks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The classes that users may compile against, without their code. */
final class ApiSnapshot {
    private ApiSnapshot() {}

    /** Takes a checkout that has been compiled. */
    static Map<String, byte[]> of(Path checkout) throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        for (Path module : BerthClasses.publishedModules()) {
            Path root = checkout.resolve(module).resolve("target/classes");
            try (Stream<Path> files = Files.isDirectory(root) ? Files.walk(root) : Stream.empty()) {
                for (Path file : files.toList()) {
                    String path = root.relativize(file).toString().replace('\\', '/');
                    if (path.matches("dev/berth/.*\\.class") && isPromised(path, root)) {
                        ClassWriter signatures = new ClassWriter(0);
                        new ClassReader(Files.readAllBytes(file))
                                .accept(visibleMembersTo(signatures), ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
                        classes.put(path, signatures.toByteArray());
                    }
                }
            }
        }
        return classes;
    }

    private static ClassVisitor visibleMembersTo(ClassVisitor next) {
        int visible = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;
        return new ClassVisitor(Opcodes.ASM9, next) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
                return (access & visible) == 0 ? null : super.visitMethod(access, name, type, signature, thrown);
            }

            @Override
            public FieldVisitor visitField(int access, String name, String type, String signature, Object value) {
                return (access & visible) == 0 ? null : super.visitField(access, name, type, signature, value);
            }
        };
    }

    /** Of the toolkit's packages, only the types that say so are promised. The plugins' classes are not. */
    private static boolean isPromised(String path, Path root) throws IOException {
        if (path.matches(".*/(internal|maven|gradle)/.*|.*/package-info\\.class")) {
            return false;
        }
        Path outermost = root.resolve(path.replaceFirst("\\$.*", ".class"));
        return !path.startsWith("dev/berth/support/")
                || new String(Files.readAllBytes(outermost), ISO_8859_1).contains("MAINTAINED");
    }

    static Path write(Map<String, byte[]> classes, Path jar) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> type : classes.entrySet()) {
                ZipEntry entry = new ZipEntry(type.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(type.getValue());
            }
        }
        return jar;
    }
}
