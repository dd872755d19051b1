package dev.berth.junit.internal.client;

import dev.berth.core.internal.Suggestions;
import dev.berth.junit.OperateOnDeployment;
import dev.berth.junit.RunAsClient;
import dev.berth.junit.TargetsContainer;
import dev.berth.junit.internal.Pinning;
import dev.berth.junit.internal.ResourceRequest;
import dev.berth.runtime.internal.inject.Injection;
import dev.berth.runtime.internal.jupiter.JupiterInternals;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;

/** Decides where each test of a class runs: on the client, or in which of its deployments. */
final class Places {

    /** A test method, with its class and the classes that enclose it. */
    private record Selected(Method method, List<Class<?>> classes) {}

    private final List<DeploymentSpec> deployments;

    Places(List<DeploymentSpec> deployments) {
        this.deployments = deployments;
    }

    static boolean hasPinnedBeforeAll(Class<?> testClass) {
        return AnnotationSupport.findAnnotatedMethods(testClass, BeforeAll.class, HierarchyTraversalMode.TOP_DOWN)
                .stream()
                .anyMatch(method -> Pinning.isPinned(method));
    }

    DeploymentSpec named(String name) {
        return deployments.stream()
                .filter(spec -> spec.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new ExtensionConfigurationException("No deployment is named '" + name + "'. "
                        + Suggestions.forName(
                                name,
                                deployments.stream().map(DeploymentSpec::name).toList())));
    }

    /** The deployment that a test, or else its class, operates on. */
    Optional<DeploymentSpec> deploymentOf(ExtensionContext context) {
        return context.getTestMethod().map(this::deploymentOf).orElseGet(this::defaultDeployment);
    }

    Optional<DeploymentSpec> deploymentFor(ResourceRequest request, ExtensionContext asking) {
        return request.deployment().map(this::named).or(() -> deploymentOf(asking));
    }

    /** The deployment inside which a test is meant to run. */
    Optional<DeploymentSpec> containerOf(ExtensionContext test) {
        return containerOf(new Selected(test.getRequiredTestMethod(), classesOf(test)));
    }

    /** A test that is about to deploy its own archive runs on the client; one whose server is gone must not. */
    void requireClientMayRun(ExtensionContext test) {
        containerOf(test)
                .filter(spec -> spec.isManaged() || classesOf(test).stream().anyMatch(Injection::isNeededBy))
                .ifPresent(spec -> {
                    throw new ExtensionConfigurationException(
                            test.getDisplayName() + " runs in " + spec
                                    + ", which is not deployed now. Start its container and deploy it in @BeforeEach, or add @RunAsClient");
                });
    }

    /** A test counts for the client too if its deployment is left to the tests, and so may not be there. */
    boolean hasClientTests(ExtensionContext testClass) {
        return selected(testClass)
                .anyMatch(test ->
                        containerOf(test).filter(DeploymentSpec::isManaged).isEmpty());
    }

    List<DeploymentSpec> deploymentsWithTests(ExtensionContext testClass) {
        return selected(testClass)
                .flatMap(test -> containerOf(test).stream())
                .distinct()
                .toList();
    }

    /** Finds wrong names, and tests that would land on the client by oversight, before anything starts. */
    void check(ExtensionContext testClass, Consumer<String> requireContainer) {
        selected(testClass)
                .flatMap(test -> test.classes().stream())
                .distinct()
                .flatMap(Places::membersOf)
                .forEach(member -> {
                    Optional.ofNullable(member.getAnnotation(OperateOnDeployment.class))
                            .ifPresent(chosen -> named(chosen.value()));
                    Optional.ofNullable(member.getAnnotation(TargetsContainer.class))
                            .filter(chosen -> !(member instanceof Method))
                            .ifPresent(chosen -> requireContainer.accept(chosen.value()));
                });
        selected(testClass).forEach(test -> {
            Class<?> owner = test.classes().get(test.classes().size() - 1);
            if (owner != testClass.getRequiredTestClass()
                    && !Scenario.methodsOf(testClass.getRequiredTestClass()).containsAll(Scenario.methodsOf(owner))) {
                throw new ExtensionConfigurationException(
                        "The @Nested class " + owner.getSimpleName()
                                + " declares a @Deployment. Move it to the enclosing class, and choose it with @OperateOnDeployment");
            }
            if (deploymentOf(test.method()).isEmpty()
                    && !isPinned(test)
                    && test.classes().stream().anyMatch(Injection::isNeededBy)) {
                throw new ExtensionConfigurationException(
                        owner.getSimpleName() + "." + test.method().getName()
                                + " needs injection but has no deployment to run in. "
                                + (deployments.isEmpty()
                                        ? "Add a static @Deployment method that returns the archive"
                                        : "Choose one with @OperateOnDeployment, or add @RunAsClient"));
            }
        });
    }

    private static Stream<AnnotatedElement> membersOf(Class<?> testClass) {
        return Stream.<Class<?>>iterate(testClass, type -> type != null && type != Object.class, Class::getSuperclass)
                .flatMap(type -> Stream.concat(
                        Stream.of(type.getDeclaredFields()),
                        Stream.of(type.getDeclaredMethods()).flatMap(method -> Stream.of(method.getParameters()))));
    }

    private Optional<DeploymentSpec> containerOf(Selected test) {
        return deploymentOf(test.method()).filter(spec -> spec.hostsTests() && !isPinned(test));
    }

    private static boolean isPinned(Selected test) {
        return Pinning.isPinned(test.method())
                || test.classes().stream()
                        .anyMatch(element -> AnnotationSupport.isAnnotated(element, RunAsClient.class));
    }

    private Optional<DeploymentSpec> deploymentOf(Method test) {
        return AnnotationSupport.findAnnotation(test, OperateOnDeployment.class)
                .map(chosen -> named(chosen.value()))
                .or(this::defaultDeployment);
    }

    private Optional<DeploymentSpec> defaultDeployment() {
        return only(spec -> spec.name().equals(DeploymentSpec.DEFAULT_NAME))
                .or(() -> only(spec -> true))
                .or(() -> only(DeploymentSpec::isManaged));
    }

    private Optional<DeploymentSpec> only(Predicate<DeploymentSpec> condition) {
        List<DeploymentSpec> matches = deployments.stream()
                .filter(spec -> !spec.isResources())
                .filter(condition)
                .toList();
        return matches.size() == 1 ? Optional.of(matches.get(0)) : Optional.empty();
    }

    static List<Class<?>> classesOf(ExtensionContext context) {
        return append(context.getEnclosingTestClasses(), context.getRequiredTestClass());
    }

    private static Stream<Selected> selected(ExtensionContext testClass) {
        return selectedIn(JupiterInternals.descriptorOf(testClass), classesOf(testClass));
    }

    private static Stream<Selected> selectedIn(TestDescriptor testClass, List<Class<?>> classes) {
        // A class template keeps its children to itself until it runs.
        if (testClass.getChildren().isEmpty()) {
            return declaredIn(classes);
        }
        return testClass.getChildren().stream().flatMap(child -> {
            TestSource source = child.getSource().orElseThrow();
            return source instanceof org.junit.platform.engine.support.descriptor.MethodSource method
                    ? Stream.of(new Selected(method.getJavaMethod(), classes))
                    : selectedIn(child, append(classes, ((ClassSource) source).getJavaClass()));
        });
    }

    private static Stream<Selected> declaredIn(List<Class<?>> classes) {
        Class<?> testClass = classes.get(classes.size() - 1);
        return Stream.concat(
                AnnotationSupport.findAnnotatedMethods(testClass, Testable.class, HierarchyTraversalMode.TOP_DOWN)
                        .stream()
                        .map(method -> new Selected(method, classes)),
                ReflectionSupport.streamNestedClasses(
                                testClass, nested -> AnnotationSupport.isAnnotated(nested, Nested.class))
                        .flatMap(nested -> declaredIn(append(classes, nested))));
    }

    private static List<Class<?>> append(List<Class<?>> classes, Class<?> last) {
        List<Class<?>> all = new ArrayList<>(classes);
        all.add(last);
        return all;
    }
}
