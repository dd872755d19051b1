package dev.berth.runtime.internal.shared.inject;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds annotations by name, since the deployment may have its own copy of their classes, or none. */
final class Members {

    private Members() {}

    /** The fields and methods of a class and its ancestors that carry the annotation. */
    static List<AnnotatedElement> annotated(Class<?> type, String annotation) {
        return Stream.<Class<?>>iterate(type, each -> each != null && each != Object.class, Class::getSuperclass)
                .<AnnotatedElement>flatMap(each ->
                        Stream.concat(Stream.of(each.getDeclaredFields()), Stream.of(each.getDeclaredMethods())))
                .filter(member -> find(member, annotation).isPresent())
                .toList();
    }

    static Optional<Annotation> find(AnnotatedElement member, String annotation) {
        return Stream.of(member.getAnnotations())
                .filter(found -> found.annotationType().getName().equals(annotation))
                .findFirst();
    }
}
