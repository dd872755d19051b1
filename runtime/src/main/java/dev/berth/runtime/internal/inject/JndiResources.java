package dev.berth.runtime.internal.inject;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.junit.platform.commons.support.ReflectionSupport;

/** Fills {@code @Resource} fields and setters. A test class is no component, so no server does it unasked. */
final class JndiResources {

    static final String RESOURCE = "jakarta.annotation.Resource";

    private static final String ENVIRONMENT = "java:comp/env/";

    private JndiResources() {}

    static void inject(Object instance) {
        for (AnnotatedElement member : Members.annotated(instance.getClass(), RESOURCE)) {
            Object value = lookUp(member, names(Members.find(member, RESOURCE).orElseThrow(), (Member) member));
            try {
                if (member instanceof Field field) {
                    field.setAccessible(true);
                    field.set(instance, value);
                } else {
                    ReflectionSupport.invokeMethod((Method) member, instance, value);
                }
            } catch (IllegalAccessException | IllegalArgumentException e) {
                throw new IllegalStateException("Cannot inject " + member + ": " + e.getMessage(), e);
            }
        }
    }

    private static List<String> names(Annotation resource, Member member) {
        String lookup = Members.attribute(resource, "lookup");
        if (!lookup.isEmpty()) {
            return List.of(lookup);
        }
        List<String> given = Stream.of(Members.attribute(resource, "mappedName"), Members.attribute(resource, "name"))
                .filter(name -> !name.isEmpty())
                .flatMap(name -> name.startsWith("java:") ? Stream.of(name) : Stream.of(ENVIRONMENT + name, name))
                .toList();
        return given.isEmpty()
                ? List.of(ENVIRONMENT + member.getDeclaringClass().getName() + "/" + property(member))
                : given;
    }

    private static String property(Member member) {
        String name = member.getName();
        return member instanceof Method && name.matches("set.+")
                ? Character.toLowerCase(name.charAt(3)) + name.substring(4)
                : name;
    }

    @SuppressWarnings("BanJNDI") // The names come from the test's own annotations.
    private static Object lookUp(AnnotatedElement member, List<String> names) {
        NamingException first = null;
        for (String name : names) {
            try {
                return InitialContext.doLookup(name);
            } catch (NamingException e) {
                first = first == null ? e : first;
            }
        }
        String problem = first instanceof javax.naming.NoInitialContextException
                ? "this container has no JNDI"
                : "JNDI gives nothing for " + String.join(" or ", names);
        throw new IllegalStateException("Cannot inject " + member + ": " + problem, first);
    }
}
