package dev.berth.runtime.internal.shared;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.ReflectionSupport;

/** Calls an API by name, since a deployment may have its own copy of that API, or none. */
public final class ReflectiveCalls {
    private ReflectiveCalls() {}

    /** Throws whatever the method throws, checked or not. */
    public static Object call(Object target, String name, @Nullable Object... arguments) {
        Method method = find(target, name, arguments)
                .orElseThrow(() -> new IllegalStateException(target.getClass().getName() + " has no method " + name));
        return ReflectionSupport.invokeMethod(method, target, arguments);
    }

    public static boolean has(Object target, String name, @Nullable Object... arguments) {
        return find(target, name, arguments).isPresent();
    }

    @SuppressWarnings("BanJNDI") // The names are the platform's own, or come from the tests.
    public static Optional<Object> lookUp(String name) {
        try {
            return Optional.ofNullable(InitialContext.doLookup(name));
        } catch (NamingException absent) {
            return Optional.empty();
        }
    }

    private static Optional<Method> find(Object target, String name, @Nullable Object[] arguments) {
        return Stream.of(target.getClass().getMethods())
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == arguments.length)
                .filter(method -> IntStream.range(0, arguments.length)
                        .allMatch(at ->
                                arguments[at] == null || method.getParameterTypes()[at].isInstance(arguments[at])))
                .findFirst();
    }
}
