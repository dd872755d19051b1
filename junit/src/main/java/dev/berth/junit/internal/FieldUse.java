package dev.berth.junit.internal;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells from its byte code whether a method, or a helper or lambda that it uses, reads a field of some type. */
final class FieldUse {
    private static final int GET_STATIC = 0xB2;
    private static final int INVOKE_STATIC = 0xB8;

    /** What each method refers to, as {@code name descriptor}; overloads are taken together. */
    private final Map<String, Set<String>> usesByMethod = new HashMap<>();

    private FieldUse() {}

    static boolean readsFieldOfType(Method method, List<Class<?>> types) {
        FieldUse use = new FieldUse();
        for (Class<?> type = method.getDeclaringClass();
                type != null && type != Object.class;
                type = type.getSuperclass()) {
            try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                use.read(
                        new DataInputStream(new ByteArrayInputStream(in == null ? new byte[0] : in.readAllBytes())),
                        type);
            } catch (IOException unreadable) {
                // Such a method needs its annotation.
            }
        }
        return use.reaches(
                method.getName(),
                types.stream().map(type -> " " + type.descriptorString()).toList(),
                new HashSet<>());
    }

    private boolean reaches(String method, List<String> descriptors, Set<String> seen) {
        return seen.add(method)
                && usesByMethod.getOrDefault(method, Set.of()).stream()
                        .anyMatch(use -> descriptors.stream().anyMatch(use::endsWith)
                                || (use.contains(" (")
                                        && reaches(use.substring(0, use.indexOf(' ')), descriptors, seen)));
    }

    private void read(DataInputStream in, Class<?> type) throws IOException {
        ConstantPool pool = new ConstantPool(in);
        in.skipNBytes(6);
        in.skipNBytes(2L * in.readUnsignedShort());
        for (int fieldsThenMethods = 0; fieldsThenMethods < 2; fieldsThenMethods++) {
            for (int members = in.readUnsignedShort(); members > 0; members--) {
                in.skipNBytes(2);
                // A lambda's code lies in a method that is named after the one around it.
                String name = pool.text(in.readUnsignedShort()).replaceFirst("^lambda\\$(.+)\\$\\d+$", "$1");
                in.skipNBytes(2);
                for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                    boolean isCode = pool.text(in.readUnsignedShort()).equals("Code");
                    ByteBuffer body = ByteBuffer.wrap(in.readNBytes(in.readInt()));
                    if (isCode) {
                        scan(
                                body.slice(8, body.getInt(4)),
                                pool,
                                type,
                                usesByMethod.computeIfAbsent(name, absent -> new HashSet<>()));
                    }
                }
            }
        }
    }

    /** Instructions are not told from operands: bytes that also happen to index a fitting member are too rare. */
    private static void scan(ByteBuffer code, ConstantPool pool, Class<?> type, Set<String> uses) {
        for (int at = 0; at + 2 < code.limit(); at++) {
            int opcode = Byte.toUnsignedInt(code.get(at));
            if (opcode >= GET_STATIC && opcode <= INVOKE_STATIC) {
                pool.member(Short.toUnsignedInt(code.getShort(at + 1)))
                        .filter(member -> !member.descriptor().startsWith("(")
                                || member.owner().equals(type.getName()))
                        .ifPresent(member -> uses.add(member.name() + " " + member.descriptor()));
            }
        }
    }
}
