package dev.berth.junit.internal.properties;

import static java.util.stream.Collectors.toSet;
import static org.junit.platform.commons.support.AnnotationSupport.findRepeatableAnnotations;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Finds the system properties that Jupiter's conditions ask for in a test class. */
final class ConditionNames {
    private ConditionNames() {}

    static Set<String> in(Class<?> testClass) {
        Set<Class<?>> family = new HashSet<>();
        collect(testClass, family);
        return family.stream()
                .flatMap(type -> Stream.<AnnotatedElement>concat(Stream.of(type), Stream.of(type.getDeclaredMethods())))
                .flatMap(element -> Stream.concat(
                        findRepeatableAnnotations(element, EnabledIfSystemProperty.class).stream()
                                .map(EnabledIfSystemProperty::named),
                        findRepeatableAnnotations(element, DisabledIfSystemProperty.class).stream()
                                .map(DisabledIfSystemProperty::named)))
                .map(String::strip)
                .collect(toSet());
    }

    private static void collect(@Nullable Class<?> type, Set<Class<?>> family) {
        if (type != null && type != Object.class && family.add(type)) {
            collect(type.getSuperclass(), family);
            Stream.of(type.getInterfaces()).forEach(contract -> collect(contract, family));
            Stream.of(type.getDeclaredClasses())
                    .filter(nested -> !Modifier.isStatic(nested.getModifiers()))
                    .forEach(nested -> collect(nested, family));
        }
    }
}
