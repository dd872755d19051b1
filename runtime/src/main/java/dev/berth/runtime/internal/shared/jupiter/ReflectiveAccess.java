package dev.berth.runtime.internal.shared.jupiter;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.ReflectionSupport;

/** Reaches JUnit's members by name, and says which releases have them where one is missing. */
final class ReflectiveAccess {
    private ReflectiveAccess() {}

    static Object call(Object target, String name, Object... arguments) {
        return ReflectionSupport.invokeMethod(method(target.getClass(), name, arguments.length), target, arguments);
    }

    static Method method(Class<?> owner, String name, int parameterCount) {
        return Stream.concat(
                        lineOf(owner).flatMap(type -> Stream.of(type.getDeclaredMethods())),
                        Stream.of(owner.getMethods()))
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameterCount)
                .findFirst()
                .orElseThrow(() -> unsupported(owner.getName() + "." + name, null));
    }

    static Object read(Object target, String name) {
        return read(target.getClass(), target, name);
    }

    static Object read(Class<?> owner, @Nullable Object target, String name) {
        try {
            Field field = field(owner, name);
            field.setAccessible(true);
            return field.get(target);
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw unsupported(owner.getName() + "." + name, e);
        }
    }

    static Field field(Class<?> owner, String name) {
        return lineOf(owner)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(candidate -> candidate.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> unsupported(owner.getName() + "." + name, null));
    }

    static IllegalStateException unsupported(String member, @Nullable Exception cause) {
        return new IllegalStateException(lacking(member), cause);
    }

    static String lacking(String members) {
        return "This release of JUnit lacks " + members + ". Berth works with JUnit 5.10 to 6.1 on the class path";
    }

    private static Stream<Class<?>> lineOf(Class<?> owner) {
        return Stream.iterate(owner, Objects::nonNull, Class::getSuperclass);
    }
}
