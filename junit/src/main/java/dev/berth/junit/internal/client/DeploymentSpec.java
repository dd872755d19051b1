package dev.berth.junit.internal.client;

import static java.util.stream.Collectors.toSet;

import dev.berth.junit.Deployment;
import dev.berth.junit.ShouldThrowException;
import dev.berth.junit.TargetsContainer;
import dev.berth.runtime.internal.wire.Failure;
import dev.berth.spi.DeploymentException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.Archive;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** One {@link Deployment} method, checked. */
record DeploymentSpec(
        Method method,
        Deployment annotation,
        Optional<String> container,
        Optional<ShouldThrowException> expectedFailure) {

    static final String DEFAULT_NAME = "_DEFAULT_";

    /** The deployments that a class declares or inherits, in the order of deploying. */
    static List<DeploymentSpec> declaredBy(Class<?> testClass) {
        List<Method> methods =
                AnnotationSupport.findAnnotatedMethods(testClass, Deployment.class, HierarchyTraversalMode.TOP_DOWN);
        Map<String, DeploymentSpec> byName = new LinkedHashMap<>();
        for (Method method : methods) {
            if (methods.stream().noneMatch(other -> hides(other, method))) {
                DeploymentSpec spec = of(method);
                // A subclass's deployment replaces an inherited one of the same name.
                DeploymentSpec replaced = byName.put(spec.name(), spec);
                if (replaced != null && replaced.method.getDeclaringClass() == method.getDeclaringClass()) {
                    throw spec.wrong("has the same name as " + replaced + ". Give each a @Deployment(name = ...)");
                }
            }
        }
        return byName.values().stream()
                .sorted(Comparator.comparingInt(spec -> spec.annotation.order()))
                .toList();
    }

    private static boolean hides(Method method, Method inherited) {
        return !method.equals(inherited)
                && method.getName().equals(inherited.getName())
                && inherited.getDeclaringClass().isAssignableFrom(method.getDeclaringClass());
    }

    private static DeploymentSpec of(Method method) {
        DeploymentSpec spec = new DeploymentSpec(
                method,
                AnnotationSupport.findAnnotation(method, Deployment.class).orElseThrow(),
                AnnotationSupport.findAnnotation(method, TargetsContainer.class).map(TargetsContainer::value),
                AnnotationSupport.findAnnotation(method, ShouldThrowException.class));
        if (!Modifier.isStatic(method.getModifiers()) || method.getParameterCount() > 0) {
            throw spec.wrong("must be static and have no parameters");
        }
        if (!Archive.class.isAssignableFrom(method.getReturnType())) {
            throw spec.wrong("must return a ShrinkWrap archive, such as WebArchive, not "
                    + method.getReturnType().getName());
        }
        return spec;
    }

    String name() {
        return annotation.name();
    }

    boolean isManaged() {
        return annotation.managed();
    }

    /** Whether the archive gets the test class. */
    boolean carriesTests() {
        return expectedFailure.map(ShouldThrowException::testable).orElse(annotation.testable());
    }

    /** Whether tests can run in the deployment. */
    boolean hostsTests() {
        return annotation.testable() && expectedFailure.isEmpty();
    }

    Archive<?> createArchive() {
        Object archive = ReflectionSupport.invokeMethod(method, null);
        if (archive == null) {
            throw wrong("returned null");
        }
        return (Archive<?>) archive;
    }

    /** Compares types by name, since an embedded server has its own copy of the API. */
    boolean expects(DeploymentException rejection) {
        Stream<String> thrown = Stream.iterate(Failure.of(rejection), Objects::nonNull, Failure::cause)
                .flatMap(failure -> failure.types().stream());
        Set<String> types = Stream.concat(
                        thrown, rejection.reportedTypes().stream().flatMap(this::withAncestors))
                .collect(toSet());
        return expectedFailure
                .filter(expected -> types.contains(expected.value().getName()))
                .isPresent();
    }

    private Stream<String> withAncestors(String className) {
        try {
            Class<?> type =
                    Class.forName(className, false, method.getDeclaringClass().getClassLoader());
            return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                    .map(Class::getName);
        } catch (ClassNotFoundException | LinkageError onlyInTheServer) {
            return Stream.of(className);
        }
    }

    ExtensionConfigurationException wrong(String problem) {
        return new ExtensionConfigurationException("The @Deployment method " + this + " " + problem);
    }

    @Override
    public String toString() {
        return method.getDeclaringClass().getSimpleName() + "." + method.getName() + "()";
    }
}
