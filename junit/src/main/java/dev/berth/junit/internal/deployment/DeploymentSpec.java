package dev.berth.junit.internal.deployment;

import static java.util.stream.Collectors.toSet;

import dev.berth.junit.Deployment;
import dev.berth.junit.ShouldThrowException;
import dev.berth.junit.internal.archive.ProjectArchive;
import dev.berth.junit.spi.PlannedDeployment;
import dev.berth.runtime.internal.shared.wire.Failure;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.NoVerdictException;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/**
 * One deployment of a class, from a {@link Deployment} method or an extension.
 *
 * @param origin what messages call it
 * @param sharedBy the method, if all classes that inherit it share one deployment
 * @param source makes its archive or its ShrinkWrap descriptor
 */
public record DeploymentSpec(
        String origin,
        String name,
        boolean isManaged,
        boolean isTestable,
        boolean isResources,
        Optional<Method> sharedBy,
        Optional<String> container,
        Optional<String> protocol,
        Optional<ShouldThrowException> expectedFailure,
        Supplier<Object> source) {
    public static final String DEFAULT_NAME = "_DEFAULT_";

    static DeploymentSpec of(PlannedDeployment planned, Object provider) {
        return new DeploymentSpec(
                "the deployment '" + planned.name() + "' of "
                        + provider.getClass().getSimpleName(),
                planned.name(),
                planned.isManaged(),
                planned.isTestable(),
                false,
                Optional.empty(),
                planned.container(),
                planned.protocol(),
                Optional.empty(),
                planned::archive);
    }

    static DeploymentSpec ofProject(ProjectArchive project) {
        return new DeploymentSpec(
                "the project's archive",
                DEFAULT_NAME,
                true,
                true,
                false,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                project::create);
    }

    DeploymentSpec withSource(Supplier<Object> changed) {
        return new DeploymentSpec(
                origin,
                name,
                isManaged,
                isTestable,
                isResources,
                sharedBy,
                container,
                protocol,
                expectedFailure,
                changed);
    }

    /** Whether a {@link Deployment} method makes it, and neither the project nor an extension. */
    boolean hasMethod() {
        return origin.endsWith(")");
    }

    /** Whether the archive gets the test class. */
    boolean carriesTests() {
        return !isResources
                && expectedFailure.map(ShouldThrowException::testable).orElse(isTestable);
    }

    /** Whether tests can run in the deployment. */
    public boolean hostsTests() {
        return !isResources && isTestable && expectedFailure.isEmpty();
    }

    /** Compares types by name, since an embedded server has its own copy of the API. */
    boolean expects(DeploymentException rejection) {
        Stream<String> thrown = Stream.iterate(Failure.of(rejection), Objects::nonNull, Failure::cause)
                .flatMap(failure -> failure.types().stream());
        Set<String> types = Stream.concat(
                        thrown, rejection.reportedTypes().stream().flatMap(DeploymentSpec::withAncestors))
                .collect(toSet());
        return !(rejection instanceof NoVerdictException)
                && expectedFailure
                        .filter(expected -> types.contains(expected.value().getName()))
                        .isPresent();
    }

    private static Stream<String> withAncestors(String className) {
        try {
            Class<?> type =
                    Class.forName(className, false, Thread.currentThread().getContextClassLoader());
            return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                    .map(Class::getName);
        } catch (ClassNotFoundException | LinkageError onlyInTheServer) {
            return Stream.of(className);
        }
    }

    ExtensionConfigurationException wrong(String problem) {
        return new ExtensionConfigurationException(
                (hasMethod() ? "The @Deployment method " + origin : "T" + origin.substring(1)) + " " + problem);
    }

    @Override
    public String toString() {
        return origin;
    }
}
