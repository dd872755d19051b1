package dev.berth.junit.internal.client;

import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.runtime.internal.jupiter.JupiterInternals;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.ServerInfo;
import java.lang.reflect.Method;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.support.descriptor.ClassSource;

/** The deployments that outlast their first class. They end with their server. */
final class SharedDeployments {
    /** @param server tells one run of a container from the next */
    private record Entry(Live live, ServerInfo server, List<Class<?>> classes) {}

    private final ArchiveNames names;
    private final Duration patience;
    private final Map<Method, Entry> deployed = new HashMap<>();
    private final Map<Method, RuntimeException> failed = new HashMap<>();
    private final Map<Method, Integer> users = new HashMap<>();

    SharedDeployments(ArchiveNames names, Duration patience) {
        this.patience = patience;
        this.names = names;
    }

    /** Deploys the archive, unless it is there with this class in it; each call is answered by one {@link #release}. */
    synchronized Live acquire(
            Method method, Deploying deploying, ExtensionContext context, List<String> supportClasses) {
        RuntimeException failure = failed.get(method);
        if (failure != null) {
            throw new DeploymentException(
                    "The shared deployment " + method.getName()
                            + "() failed for an earlier class, and is not tried again",
                    failure);
        }
        Class<?> testClass = ClientNode.of(context).classes().get(0);
        ServerInfo server = deploying.container().start();
        Entry entry = deployed.get(method);
        boolean isThere = entry != null && entry.server().equals(server);
        if (entry == null
                || !isThere
                || (entry.live().tests().isPresent() && !entry.classes().contains(testClass))) {
            // A build that hands over its classes one by one shows only now that there are more.
            List<Class<?>> classes = heirs(method, testClass, isThere ? beside(testClass, method) : inThisRun(context));
            if (entry != null && isThere) {
                requireUnused(method, testClass);
                entry.live().undeploy();
            }
            entry = new Entry(
                    deploy(method, deploying, () -> TestClasses.of(classes, supportClasses)), server, classes);
            deployed.put(method, entry);
        }
        users.merge(method, 1, Integer::sum);
        return entry.live();
    }

    synchronized void release(Method method) {
        users.merge(method, -1, Integer::sum);
    }

    private Live deploy(Method method, Deploying deploying, Supplier<TestClasses> tests) {
        try {
            return deploying
                    .deploy(names.claimForGood(method, deploying.claim(), patience), tests)
                    .orElseThrow();
        } catch (DeploymentException e) {
            failed.put(method, e);
            throw e;
        }
    }

    private void requireUnused(Method method, Class<?> testClass) {
        if (users.getOrDefault(method, 0) > 0) {
            throw new ExtensionConfigurationException(testClass.getName() + " came too late for the shared deployment "
                    + method.getName() + "(), which other classes are using");
        }
    }

    private static List<Class<?>> heirs(Method method, Class<?> first, Stream<Class<?>> candidates) {
        return Stream.concat(
                        Stream.of(first),
                        candidates.filter(type -> method.getDeclaringClass().isAssignableFrom(type)
                                && Scenario.methodsOf(type).contains(method)))
                .distinct()
                .toList();
    }

    private static Stream<Class<?>> inThisRun(ExtensionContext context) {
        return JupiterInternals.descriptorOf(context.getRoot()).getChildren().stream()
                .flatMap(child ->
                        child.getSource().filter(ClassSource.class::isInstance).map(ClassSource.class::cast).stream())
                .map(ClassSource::getJavaClass);
    }

    private static Stream<Class<?>> beside(Class<?> testClass, Method method) {
        URI root = URI.create(
                testClass.getProtectionDomain().getCodeSource().getLocation().toString());
        return ReflectionSupport.streamAllClassesInClasspathRoot(
                root, method.getDeclaringClass()::isAssignableFrom, name -> true);
    }
}
