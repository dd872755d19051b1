package dev.berth.junit.internal;

import dev.berth.junit.ContainerController;
import dev.berth.junit.Deployer;
import dev.berth.junit.RunAsClient;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.platform.commons.support.AnnotationSupport;

/** Decides which methods belong on the client whatever the test, in the same way on both sides. */
public final class Pinning {
    private static final List<Class<?>> CONTROLS = List.of(Deployer.class, ContainerController.class);

    private Pinning() {}

    /** A method that controls deployments or containers can work nowhere else, so it needs no annotation. */
    public static boolean isPinned(Executable executable) {
        if (AnnotationSupport.isAnnotated(executable, RunAsClient.class)) {
            return true;
        }
        return executable instanceof Method method
                && (Stream.of(method.getParameterTypes()).anyMatch(CONTROLS::contains) || readsControl(method));
    }

    private static boolean readsControl(Method method) {
        boolean hasControl = Stream.<Class<?>>iterate(
                        method.getDeclaringClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .anyMatch(field -> CONTROLS.contains(field.getType()));
        return hasControl && FieldUse.readsFieldOfType(method, CONTROLS);
    }
}
