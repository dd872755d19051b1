package dev.berth.runtime.internal.shared.inject;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;

/** A field or setter that asks for something in JNDI. */
public record Reference(Kind kind, Member member, Annotation annotation) {
    /** The annotations that make one. */
    public enum Kind {
        RESOURCE("jakarta.annotation.Resource"),
        EJB("jakarta.ejb.EJB"),
        PERSISTENCE_CONTEXT("jakarta.persistence.PersistenceContext"),
        PERSISTENCE_UNIT("jakarta.persistence.PersistenceUnit");

        private final String annotation;

        Kind(String annotation) {
            this.annotation = annotation;
        }
    }

    /** The references of a class and its ancestors. */
    public static List<Reference> in(Class<?> type) {
        return Stream.of(Kind.values())
                .flatMap(kind -> Members.annotated(type, kind.annotation).stream()
                        .map(member -> new Reference(
                                kind,
                                (Member) member,
                                Members.find(member, kind.annotation).orElseThrow())))
                .toList();
    }

    public static boolean isMadeBy(Annotation annotation) {
        return Stream.of(Kind.values())
                .anyMatch(kind ->
                        kind.annotation.equals(annotation.annotationType().getName()));
    }

    public Class<?> type() {
        return member instanceof Field field
                ? field.getType()
                : Stream.of(((Method) member).getParameterTypes()).findFirst().orElse(Object.class);
    }

    /** The name in the component's environment, which by default is that of the class and the property. */
    public String name() {
        String name = member.getName();
        String property = member instanceof Method && name.matches("set.+")
                ? Character.toLowerCase(name.charAt(3)) + name.substring(4)
                : name;
        return text("name").isEmpty() ? member.getDeclaringClass().getName() + "/" + property : text("name");
    }

    /** The JNDI name that the annotation gives outright, if any. */
    public String lookup() {
        return text("lookup").isEmpty() ? text("mappedName") : text("lookup");
    }

    public String text(String attribute) {
        return attribute(attribute).toString();
    }

    /** An attribute that this kind of annotation lacks is empty. */
    public Object attribute(String name) {
        return ReflectionSupport.findMethod(annotation.annotationType(), name)
                .map(method -> ReflectionSupport.invokeMethod(method, annotation))
                .orElse("");
    }
}
