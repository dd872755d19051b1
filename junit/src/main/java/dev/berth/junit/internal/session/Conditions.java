package dev.berth.junit.internal.session;

import dev.berth.junit.BerthTest;
import dev.berth.junit.internal.routing.ClientNode;
import dev.berth.junit.internal.sides.PlainTests;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** What the client can tell of a node's conditions without running any of the user's code. */
final class Conditions {

    static final String DEACTIVATE = "junit.jupiter.conditions.deactivate";
    /** What a variable has switched on for the build stays on in a server that lacks the variable. */
    static final String LEFT_TO_THE_CLIENT = "*.EnabledIfEnvironmentVariableCondition";
    /** Holds the user's own value of {@link #DEACTIVATE}. */
    static final String DEACTIVATED_BY_USER = "berth.conditions.deactivate";

    private static final List<Class<?>> BERTHS_OWN =
            List.of(BerthTest.class.getAnnotation(ExtendWith.class).value());

    private static final ClassValue<Boolean> HAS_CONDITIONS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return isConditional(type)
                    || ReflectionSupport.streamFields(type, field -> true, HierarchyTraversalMode.TOP_DOWN)
                            .anyMatch(field -> isConditional(field)
                                    || AnnotationSupport.isAnnotated(field, RegisterExtension.class));
        }
    };

    private final boolean detectsExtensions;
    private final List<Pattern> deactivated;

    Conditions(Map<String, String> configuration) {
        this.detectsExtensions = Boolean.parseBoolean(configuration
                .getOrDefault("junit.jupiter.extensions.autodetection.enabled", "")
                .strip());
        this.deactivated = Stream.of(
                        configuration.getOrDefault(DEACTIVATED_BY_USER, "").split(","))
                .map(glob -> Pattern.compile(Pattern.quote(glob.strip()).replace("*", "\\E.+\\Q")))
                .toList();
    }

    /** False only where the container is sure to start the node, which saves asking it. */
    boolean mayDisable(ClientNode node) {
        return detectsExtensions
                || node.classes().stream().anyMatch(HAS_CONDITIONS::get)
                || node.method().filter(Conditions::isConditional).isPresent()
                || isInCaseWithOwnExtensions(node);
    }

    private static boolean isConditional(AnnotatedElement element) {
        if (PlainTests.isOne(element)) {
            return false;
        }
        return AnnotationSupport.isAnnotated(element, Disabled.class)
                || AnnotationSupport.findRepeatableAnnotations(element, ExtendWith.class).stream()
                        .flatMap(annotation -> Stream.of(annotation.value()))
                        .anyMatch(
                                type -> ExecutionCondition.class.isAssignableFrom(type) && !BERTHS_OWN.contains(type));
    }

    private static boolean isInCaseWithOwnExtensions(ClientNode node) {
        return (node.isCase()
                        && !isPlainTemplate(
                                node.method().<AnnotatedElement>map(it -> it).orElse(node.testClass())))
                || node.parent().filter(Conditions::isInCaseWithOwnExtensions).isPresent();
    }

    private static boolean isPlainTemplate(AnnotatedElement template) {
        return AnnotationSupport.findAnnotation(template, RepeatedTest.class)
                .map(repeated -> repeated.failureThreshold() == Integer.MAX_VALUE)
                .orElseGet(() -> Stream.of(template.getAnnotations())
                        .anyMatch(annotation -> annotation
                                .annotationType()
                                .getName()
                                .startsWith("org.junit.jupiter.params.Parameterized")));
    }

    /** Why the client's environment variables disable a node, if they do. */
    Optional<String> disabledByEnvironment(ClientNode node, UnaryOperator<@Nullable String> environment) {
        AnnotatedElement element = node.method().<AnnotatedElement>map(it -> it).orElse(node.testClass());
        if (PlainTests.isOne(element)) {
            return Optional.empty();
        }
        Stream<Optional<String>> required = active(element, EnabledIfEnvironmentVariable.class)
                .map(variable ->
                        reason(variable.named(), variable.matches(), false, variable.disabledReason(), environment));
        Stream<Optional<String>> forbidden = active(element, DisabledIfEnvironmentVariable.class)
                .map(variable ->
                        reason(variable.named(), variable.matches(), true, variable.disabledReason(), environment));
        return Stream.concat(required, forbidden).flatMap(Optional::stream).findFirst();
    }

    private <A extends Annotation> Stream<A> active(AnnotatedElement element, Class<A> type) {
        boolean isOff = deactivated.stream()
                .anyMatch(
                        pattern -> pattern.matcher(type.getName() + "Condition").matches());
        return isOff ? Stream.empty() : AnnotationSupport.findRepeatableAnnotations(element, type).stream();
    }

    private static Optional<String> reason(
            String name,
            String regex,
            boolean disablesOnMatch,
            String own,
            UnaryOperator<@Nullable String> environment) {
        String value = environment.apply(name.strip());
        boolean matches = value != null && value.matches(regex);
        if (matches != disablesOnMatch) {
            return Optional.empty();
        }
        String finding =
                value == null ? "does not exist" : (matches ? "matches" : "does not match") + " [" + regex + "]";
        return Optional.of("Environment variable [" + name + "] " + finding + (own.isBlank() ? "" : " ==> " + own));
    }
}
