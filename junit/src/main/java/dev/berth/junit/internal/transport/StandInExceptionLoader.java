package dev.berth.junit.internal.transport;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;

/** Defines an empty class under the name of one that only the server has, so that reports show the true type. */
final class StandInExceptionLoader extends ClassLoader {

    private static final int JAVA_17 = 61;
    private static final int UTF8_CONSTANT = 1;
    private static final int CLASS_CONSTANT = 7;

    private StandInExceptionLoader(Class<?> ancestor) {
        super("berth-namesake", ancestor.getClassLoader());
    }

    static Optional<Class<? extends Throwable>> define(String name, Class<? extends Throwable> ancestor) {
        // Only the JDK may define classes in its packages.
        String allowed = name.startsWith("java.") ? "container." + name : name;
        try {
            byte[] bytes = classFile(allowed, ancestor.getName());
            return Optional.of(new StandInExceptionLoader(ancestor)
                    .defineClass(allowed, bytes, 0, bytes.length)
                    .asSubclass(Throwable.class));
        } catch (IOException | LinkageError cannotBeExtended) {
            return Optional.empty();
        }
    }

    private static byte[] classFile(String name, String superName) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(0xCAFEBABE);
        out.writeInt(JAVA_17);
        out.writeShort(5); // constants 1 to 4: each name, then the class of that name
        int index = 1;
        for (String className : List.of(name, superName)) {
            out.writeByte(UTF8_CONSTANT);
            out.writeUTF(className.replace('.', '/'));
            out.writeByte(CLASS_CONSTANT);
            out.writeShort(index);
            index += 2;
        }
        out.writeShort(Modifier.PUBLIC);
        out.writeShort(2); // this class
        out.writeShort(4); // its superclass
        out.writeLong(0); // no interfaces, fields, methods or attributes
        return bytes.toByteArray();
    }
}
