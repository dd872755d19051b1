package dev.berth.junit.internal.deployment;

import dev.berth.core.internal.shared.util.Suggestions;
import dev.berth.junit.BeforeDeployment;
import dev.berth.junit.Deployment;
import dev.berth.junit.OverProtocol;
import dev.berth.junit.ShouldThrowException;
import dev.berth.junit.TargetsContainer;
import dev.berth.junit.internal.archive.ArchiveFiles;
import dev.berth.junit.internal.archive.ProjectArchive;
import dev.berth.junit.spi.AutomaticDeployment;
import dev.berth.junit.spi.DeploymentScenario;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.Archive;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Finds the deployments of a class: an extension's scenario, else its own methods, else an automatic one. */
public final class DeploymentFinder {
    private static final String DESCRIPTOR = "org.jboss.shrinkwrap.descriptor.api.Descriptor";

    private DeploymentFinder() {}

    /** Takes a class and those that enclose it, outermost first. */
    public static List<DeploymentSpec> of(List<Class<?>> classes, UserExtensions extensions) {
        Class<?> testClass = classes.get(0);
        List<DeploymentSpec> specs = extensions.all(DeploymentScenario.class).stream()
                .flatMap(scenario -> scenario
                        .deploymentsFor(testClass)
                        .map(all -> all.stream()
                                .map(one -> DeploymentSpec.of(one, scenario))
                                .toList())
                        .stream())
                .findFirst()
                .or(() -> classes.stream()
                        .map(DeploymentFinder::methodsOf)
                        .filter(methods -> !methods.isEmpty())
                        .reduce((outer, inner) -> inner)
                        .map(methods ->
                                methods.stream().map(DeploymentFinder::specOf).toList()))
                .orElseGet(() -> automatic(testClass, extensions).stream().toList());
        requireDistinctNames(specs);
        for (Method change : AnnotationSupport.findAnnotatedMethods(
                testClass, BeforeDeployment.class, HierarchyTraversalMode.TOP_DOWN)) {
            specs = changedBy(change, specs);
        }
        return specs;
    }

    private static Optional<DeploymentSpec> automatic(Class<?> testClass, UserExtensions extensions) {
        return extensions.all(AutomaticDeployment.class).stream()
                .flatMap(provider ->
                        provider.deploymentFor(testClass).map(planned -> DeploymentSpec.of(planned, provider)).stream())
                .findFirst()
                .or(() -> ProjectArchive.of(testClass).map(DeploymentSpec::ofProject));
    }

    /** The methods that a class declares or inherits, in the order of deploying. */
    public static List<Method> methodsOf(Class<?> testClass) {
        List<Method> methods =
                AnnotationSupport.findAnnotatedMethods(testClass, Deployment.class, HierarchyTraversalMode.TOP_DOWN);
        return methods.stream()
                .filter(method -> methods.stream().noneMatch(other -> replaces(other, method)))
                // Archives may need the resources of their own order.
                .sorted(Comparator.<Method>comparingInt(
                                method -> annotationOf(method).order())
                        .thenComparing(method -> !isDescriptor(method.getReturnType())))
                .toList();
    }

    /** A subclass replaces an inherited deployment by the method's name or the deployment's. */
    private static boolean replaces(Method method, Method inherited) {
        return method.getDeclaringClass() != inherited.getDeclaringClass()
                && inherited.getDeclaringClass().isAssignableFrom(method.getDeclaringClass())
                && (method.getName().equals(inherited.getName())
                        || annotationOf(method)
                                .name()
                                .equals(annotationOf(inherited).name()));
    }

    private static Deployment annotationOf(Method method) {
        return AnnotationSupport.findAnnotation(method, Deployment.class).orElseThrow();
    }

    private static DeploymentSpec specOf(Method method) {
        Deployment annotation = annotationOf(method);
        DeploymentSpec spec = new DeploymentSpec(
                nameOf(method),
                annotation.name(),
                annotation.managed(),
                annotation.testable(),
                isDescriptor(method.getReturnType()),
                annotation.shared() ? Optional.of(method) : Optional.empty(),
                AnnotationSupport.findAnnotation(method, TargetsContainer.class).map(TargetsContainer::value),
                AnnotationSupport.findAnnotation(method, OverProtocol.class).map(OverProtocol::value),
                AnnotationSupport.findAnnotation(method, ShouldThrowException.class),
                () -> invoke(method));
        if (!Modifier.isStatic(method.getModifiers()) || method.getParameterCount() > 0) {
            throw spec.wrong("must be static and have no parameters");
        }
        if (!Archive.class.isAssignableFrom(method.getReturnType()) && !spec.isResources()) {
            throw spec.wrong("must return a ShrinkWrap archive, such as WebArchive, or a Descriptor, not "
                    + method.getReturnType().getName());
        }
        if (annotation.shared()
                && (!annotation.managed() || spec.expectedFailure().isPresent())) {
            throw spec.wrong("is shared, so it must be managed and cannot be expected to fail");
        }
        return spec;
    }

    private static boolean isDescriptor(Class<?> type) {
        return type.getName().equals(DESCRIPTOR)
                || Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .anyMatch(DeploymentFinder::isDescriptor);
    }

    private static void requireDistinctNames(List<DeploymentSpec> specs) {
        Map<String, DeploymentSpec> byName = new HashMap<>();
        for (DeploymentSpec spec : specs) {
            DeploymentSpec other = byName.put(spec.name(), spec);
            if (other != null) {
                throw spec.wrong("has the same name as " + other + ". Give each a @Deployment(name = ...)");
            }
        }
    }

    private static List<DeploymentSpec> changedBy(Method change, List<DeploymentSpec> specs) {
        String name = AnnotationSupport.findAnnotation(change, BeforeDeployment.class)
                .orElseThrow()
                .name();
        String start = "The @BeforeDeployment method " + nameOf(change);
        if (!Modifier.isStatic(change.getModifiers())
                || change.getParameterCount() != 1
                || !Archive.class.isAssignableFrom(change.getParameterTypes()[0])
                || !Archive.class.isAssignableFrom(change.getReturnType())) {
            throw new ExtensionConfigurationException(start + " must be static, take an archive and return one");
        }
        DeploymentSpec target = specs.stream()
                .filter(spec -> spec.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new ExtensionConfigurationException(start + " names no deployment. "
                        + Suggestions.forName(
                                name, specs.stream().map(DeploymentSpec::name).toList())));
        if (target.sharedBy().isPresent() || target.isResources()) {
            throw new ExtensionConfigurationException(
                    start + " cannot change " + target + ", which is shared or no archive");
        }
        DeploymentSpec changed = target.withSource(() ->
                invoke(change, ArchiveFiles.copyOf((Archive<?>) target.source().get())));
        return specs.stream().map(spec -> spec.equals(target) ? changed : spec).toList();
    }

    private static Object invoke(Method method, Object... arguments) {
        Object result = ReflectionSupport.invokeMethod(method, null, arguments);
        if (result == null) {
            throw new ExtensionConfigurationException(nameOf(method) + " returned null");
        }
        return result;
    }

    private static String nameOf(Method method) {
        return method.getDeclaringClass().getSimpleName() + "." + method.getName() + "()";
    }
}
