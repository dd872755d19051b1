package dev.berth.junit.internal.archive;

import static org.objectweb.asm.Opcodes.ASM9;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/** Makes copies of classes and libraries in which no server finds a bean, servlet, entity or other component. */
final class InertCopies {
    private static final String VETOED = "Ljakarta/enterprise/inject/Vetoed;";
    private static final Pattern READ_BY_SERVERS = Pattern.compile("L(jakarta|org/eclipse/microprofile)/.*");
    /** These describe a class to whoever is handed it, and deploy nothing. */
    private static final Pattern PASSIVE = Pattern.compile("Ljakarta/((validation|json|xml/bind)/.*"
            + "|persistence/(MappedSuperclass|Embeddable|Access);|ejb/(ApplicationException|Local|Remote);)");

    private static final Pattern DESCRIPTOR =
            Pattern.compile("META-INF/([^/]+\\.(xml|idx)|.*\\.tld|resources/.*|microprofile-config\\.properties"
                    + "|services/(jakarta|org\\.eclipse\\.microprofile|org\\.jboss|org\\.glassfish)\\..*)");

    private static final Map<Path, byte[]> JARS = new ConcurrentHashMap<>();

    private InertCopies() {}

    static byte[] copyOfClass(byte[] bytes) {
        boolean isAnnotationOrModule =
                (ClassFile.readerOf(bytes).getAccess() & (Opcodes.ACC_ANNOTATION | Opcodes.ACC_MODULE)) != 0;
        return isAnnotationOrModule ? bytes : CoverageId.keptThrough(bytes, Veto::new);
    }

    static byte[] copyOfJar(Path jar) {
        return JARS.computeIfAbsent(jar, absent -> {
            Map<String, byte[]> entries = Jars.read(ClassFile.bytesOf(jar));
            entries.keySet()
                    .removeIf(path ->
                            Jars.isSignature(path) || DESCRIPTOR.matcher(path).matches());
            entries.replaceAll((path, bytes) -> path.endsWith(ClassFile.SUFFIX) ? copyOfClass(bytes) : bytes);
            return Jars.write(entries);
        });
    }

    private static final class Veto extends ClassVisitor {
        Veto(ClassVisitor next) {
            super(ASM9, next);
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean isVisible) {
            boolean mayDeploy = READ_BY_SERVERS.matcher(descriptor).matches()
                    && !PASSIVE.matcher(descriptor).matches();
            return mayDeploy ? null : super.visitAnnotation(descriptor, isVisible);
        }

        /** Where all classes are discovered, one without annotations is a bean too. */
        @Override
        public void visitEnd() {
            super.visitAnnotation(VETOED, true).visitEnd();
            super.visitEnd();
        }
    }
}
