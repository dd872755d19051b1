package dev.berth.console.internal.run;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Predicate;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Reaches the private fields of tests and of JUnit's runners. */
final class Fields {
    private Fields() {}

    static List<Field> of(Object owner, Predicate<Field> wanted) {
        return ReflectionSupport.findFields(
                owner.getClass(),
                wanted.and(field -> !Modifier.isStatic(field.getModifiers())),
                HierarchyTraversalMode.TOP_DOWN);
    }

    /** Leaves out nulls. */
    static List<Object> values(Object owner, Predicate<Field> wanted) {
        return of(owner, wanted).stream()
                .flatMap(field -> ReflectionSupport.tryToReadFieldValue(field, owner).toOptional().stream())
                .toList();
    }

    static Object get(Object owner, String name) {
        return values(owner, named(owner, name)::equals).get(0);
    }

    static void set(Object owner, String name, Object value) {
        set(owner, named(owner, name), value);
    }

    static void set(Object owner, Field field, Object value) {
        try {
            field.setAccessible(true);
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("Cannot set " + field, e);
        }
    }

    private static Field named(Object owner, String name) {
        return of(owner, field -> field.getName().equals(name)).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The console does not know this release of JUnit: "
                        + owner.getClass().getName() + " has no field " + name));
    }
}
