package dev.berth.junit.internal.client;

import dev.berth.runtime.internal.inject.Injection;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Refuses annotations on a test that would do nothing, and so let it pass for the wrong reason. */
final class IneffectiveAnnotations {

    private static final Set<String> OLD_INJECTION = Set.of(
            "javax.inject.Inject",
            "javax.ejb.EJB",
            "javax.annotation.Resource",
            "javax.persistence.PersistenceContext",
            "javax.persistence.PersistenceUnit");
    private static final Set<String> TRANSACTIONAL = Set.of(
            "jakarta.transaction.Transactional", "javax.transaction.Transactional", "jakarta.ejb.TransactionAttribute");

    private IneffectiveAnnotations() {}

    /** @param classes the test's class, after those that enclose it */
    static void refuse(Method test, List<Class<?>> classes) {
        find(Stream.concat(Stream.of(test), classes.stream()), TRANSACTIONAL, (element, annotation) -> {
            throw new ExtensionConfigurationException("@" + annotation + " does nothing on " + nameOf(element)
                    + ", because a test is not a bean. Use @Rollback of berth-persistence, or a UserTransaction, or"
                    + " move the code to a bean");
        });
        Stream<Field> fields = classes.stream()
                .flatMap(type -> ReflectionSupport.streamFields(type, field -> true, HierarchyTraversalMode.TOP_DOWN))
                .filter(field -> !Injection.fieldsOf(field.getDeclaringClass()).contains(field));
        find(fields, OLD_INJECTION, (element, annotation) -> {
            throw new ExtensionConfigurationException(nameOf(element) + " has @" + annotation
                    + ", which a Jakarta EE container ignores. Import " + annotation.replace("javax.", "jakarta."));
        });
    }

    private static void find(
            Stream<? extends AnnotatedElement> elements,
            Set<String> names,
            BiConsumer<AnnotatedElement, String> found) {
        elements.forEach(element -> Stream.of(element.getAnnotations())
                .map(annotation -> annotation.annotationType().getName())
                .filter(names::contains)
                .forEach(name -> found.accept(element, name)));
    }

    private static String nameOf(AnnotatedElement element) {
        return element instanceof Member member
                ? member.getDeclaringClass().getSimpleName() + "." + member.getName()
                : ((Class<?>) element).getSimpleName();
    }
}
