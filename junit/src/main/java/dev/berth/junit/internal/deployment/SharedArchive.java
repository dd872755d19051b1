package dev.berth.junit.internal.deployment;

import dev.berth.junit.internal.archive.TestClasses;
import dev.berth.spi.DeploymentException;
import dev.berth.spi.ServerInfo;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.commons.support.ReflectionSupport;

/** The archive of one {@code @Deployment(shared = true)} method: where it is, who uses it, or why it failed. */
final class SharedArchive {
    /** @param server tells one run of a container from the next */
    private record Present(InstalledArchive archive, ServerInfo server, List<Class<?>> classes) {
        boolean serves(Class<?> testClass) {
            return archive.tests().isEmpty() || classes.contains(testClass);
        }
    }

    private final Method method;
    private final ArchiveNames names;
    private @Nullable Present present;
    private @Nullable DeploymentException failure;
    private int users;

    SharedArchive(Method method, ArchiveNames names) {
        this.method = method;
        this.names = names;
    }

    /** Deploys the archive, unless it is there with this class in it. */
    synchronized ArchiveLease lease(ArchiveInstaller installer, ArchiveUser user) {
        if (failure != null) {
            throw new DeploymentException(
                    "The shared deployment " + method.getName()
                            + "() failed for an earlier class, and is not tried again",
                    failure);
        }
        ServerInfo server = installer.container().start();
        if (present == null || !present.server().equals(server)) {
            present = install(installer, server, user, user.classesInRun().get());
        } else if (!present.serves(user.testClass())) {
            // A build that hands over its classes one by one shows only now that there are more.
            requireUnused(user.testClass());
            present.archive().undeploy();
            present = install(installer, server, user, beside(user.testClass()));
        }
        users++;
        return new ArchiveLease(present.archive(), this::release);
    }

    private synchronized void release() {
        users--;
    }

    private Present install(
            ArchiveInstaller installer, ServerInfo server, ArchiveUser user, Stream<Class<?>> candidates) {
        List<Class<?>> heirs = Stream.concat(Stream.of(user.testClass()), candidates.filter(this::isInheritedBy))
                .distinct()
                .toList();
        try {
            String name = names.claimForGood(method, installer.claim());
            return new Present(
                    installer
                            .install(name, () -> TestClasses.of(heirs, user.supportClasses()))
                            .orElseThrow(),
                    server,
                    heirs);
        } catch (DeploymentException e) {
            failure = e;
            throw e;
        }
    }

    private boolean isInheritedBy(Class<?> type) {
        return method.getDeclaringClass().isAssignableFrom(type)
                && DeploymentFinder.methodsOf(type).contains(method);
    }

    private void requireUnused(Class<?> testClass) {
        if (users > 0) {
            throw new ExtensionConfigurationException(testClass.getName() + " came too late for the shared deployment "
                    + method.getName() + "(), which other classes are using");
        }
    }

    private Stream<Class<?>> beside(Class<?> testClass) {
        URI root = URI.create(
                testClass.getProtectionDomain().getCodeSource().getLocation().toString());
        return ReflectionSupport.streamAllClassesInClasspathRoot(
                root, method.getDeclaringClass()::isAssignableFrom, name -> true);
    }
}
