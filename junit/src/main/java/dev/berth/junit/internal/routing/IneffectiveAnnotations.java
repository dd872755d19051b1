package dev.berth.junit.internal.routing;

import dev.berth.runtime.internal.shared.inject.Injection;
import java.lang.System.Logger.Level;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Finds annotations on a test that would do nothing, and so let it pass for the wrong reason. */
public final class IneffectiveAnnotations {

    private static final Set<String> OLD_INJECTION = Set.of(
            "javax.inject.Inject",
            "javax.ejb.EJB",
            "javax.annotation.Resource",
            "javax.persistence.PersistenceContext",
            "javax.persistence.PersistenceUnit");
    private static final Set<String> TRANSACTIONAL = Set.of(
            "jakarta.transaction.Transactional", "javax.transaction.Transactional", "jakarta.ejb.TransactionAttribute");

    private IneffectiveAnnotations() {}

    /** Only warns where one of the user's extensions may give the annotation a meaning. */
    public static void refuse(ClientNode testClass, boolean hasGlobalExtensions) {
        List<AnnotatedElement> elements = testClass
                .tests()
                .flatMap(test -> Stream.<AnnotatedElement>concat(test.method().stream(), test.classes().stream()))
                .distinct()
                .flatMap(IneffectiveAnnotations::withFields)
                .toList();
        List<String> problems = problemsOf(elements);
        if (problems.isEmpty()) {
            return;
        }
        if (!hasGlobalExtensions && elements.stream().noneMatch(IneffectiveAnnotations::bringsAnExtension)) {
            throw new ExtensionConfigurationException(String.join("\n", problems));
        }
        problems.forEach(problem -> System.getLogger("dev.berth")
                .log(Level.WARNING, () -> "Berth: unless one of your extensions handles it, " + problem));
    }

    private static Stream<AnnotatedElement> withFields(AnnotatedElement element) {
        return Stream.concat(
                Stream.of(element),
                element instanceof Class<?> type
                        ? ReflectionSupport.streamFields(type, field -> true, HierarchyTraversalMode.TOP_DOWN)
                        : Stream.empty());
    }

    static boolean bringsAnExtension(AnnotatedElement element) {
        return AnnotationSupport.isAnnotated(element, RegisterExtension.class)
                || AnnotationSupport.findRepeatableAnnotations(element, ExtendWith.class).stream()
                        .flatMap(annotation -> Stream.of(annotation.value()))
                        .anyMatch(type -> !type.getName()
                                .matches("(org\\.junit|org\\.mockito)\\..*|dev\\.berth\\.\\w+\\.internal\\.\\w+"));
    }

    static List<String> problemsOf(List<AnnotatedElement> elements) {
        return elements.stream()
                .flatMap(element -> Stream.of(element.getAnnotations())
                        .flatMap(annotation ->
                                problemOf(element, annotation.annotationType().getName()).stream()))
                .distinct()
                .toList();
    }

    private static Optional<String> problemOf(AnnotatedElement element, String annotation) {
        if (TRANSACTIONAL.contains(annotation)) {
            return Optional.of("@" + annotation + " does nothing on " + nameOf(element)
                    + ", because a test is not a bean. Use @Rollback of berth-persistence, or a UserTransaction, or"
                    + " move the code to a bean");
        }
        return element instanceof Field field
                        && OLD_INJECTION.contains(annotation)
                        && !Injection.fieldsOf(field.getDeclaringClass()).contains(field)
                ? Optional.of("@" + annotation + " does nothing on " + nameOf(field)
                        + ", because Jakarta EE has renamed it. Import " + annotation.replace("javax.", "jakarta."))
                : Optional.empty();
    }

    private static String nameOf(AnnotatedElement element) {
        return element instanceof Member member
                ? member.getDeclaringClass().getSimpleName() + "." + member.getName()
                : ((Class<?>) element).getSimpleName();
    }
}
