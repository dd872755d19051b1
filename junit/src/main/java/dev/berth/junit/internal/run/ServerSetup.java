package dev.berth.junit.internal.run;

import dev.berth.core.internal.shared.ContainerSet;
import dev.berth.core.internal.shared.SelectedContainer;
import dev.berth.junit.SetUpServer;
import dev.berth.junit.TargetsContainer;
import dev.berth.junit.TearDownServer;
import dev.berth.junit.internal.deployment.ArchiveInstaller;
import dev.berth.junit.internal.session.Failures;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Runs a class's {@link SetUpServer} and {@link TearDownServer} methods, and knows which servers await the latter. */
final class ServerSetup {
    private record Step(Method method, SelectedContainer container) {
        void run() {
            ReflectionSupport.invokeMethod(
                    method,
                    null,
                    Stream.of(method.getParameterTypes()).map(this::handle).toArray());
        }

        private Object handle(Class<?> type) {
            return container
                    .handle(type)
                    .orElseThrow(
                            () -> wrong(
                                    method,
                                    "takes a " + type.getName() + ", but '" + container.qualifier()
                                            + "' has no such handle. If the method is for another container, add @TargetsContainer"));
        }
    }

    private final ContainerScheduler scheduler;
    private final List<Step> setUps;
    private final List<Step> tearDowns;
    private final Set<SelectedContainer> changed = new LinkedHashSet<>();

    ServerSetup(
            Class<?> testClass,
            List<ArchiveInstaller> installers,
            ContainerSet containers,
            ContainerScheduler scheduler) {
        this.scheduler = scheduler;
        this.setUps = steps(
                AnnotationSupport.findAnnotatedMethods(testClass, SetUpServer.class, HierarchyTraversalMode.TOP_DOWN),
                installers,
                containers);
        this.tearDowns = steps(
                AnnotationSupport.findAnnotatedMethods(
                        testClass, TearDownServer.class, HierarchyTraversalMode.BOTTOM_UP),
                installers,
                containers);
    }

    private static List<Step> steps(List<Method> methods, List<ArchiveInstaller> installers, ContainerSet containers) {
        List<Step> steps = new ArrayList<>();
        for (Method method : methods) {
            if (!Modifier.isStatic(method.getModifiers())) {
                throw wrong(method, "must be static");
            }
            AnnotationSupport.findAnnotation(method, TargetsContainer.class)
                    .map(target -> Stream.of(containers.container(target.value())))
                    .orElseGet(() -> installers.isEmpty()
                            ? Stream.of(containers.container(Optional.empty()))
                            : installers.stream()
                                    .map(ArchiveInstaller::container)
                                    .distinct())
                    .forEach(container -> steps.add(new Step(method, container)));
        }
        for (Step step : steps) {
            for (ArchiveInstaller installer : installers) {
                if (installer.spec().sharedBy().isPresent()
                        && installer.container().equals(step.container())) {
                    throw wrong(
                            step.method(),
                            "cannot run before and after " + installer.spec()
                                    + ", which is shared and so outlasts the class. Remove shared = true, or configure the server in arquillian.xml");
                }
            }
        }
        return steps;
    }

    boolean hasSetUps() {
        return !setUps.isEmpty();
    }

    /** Sets up those of the chosen servers that run and are not set up yet. */
    synchronized void setUp(Predicate<SelectedContainer> chosen) {
        List<SelectedContainer> due = Stream.concat(setUps.stream(), tearDowns.stream())
                .map(Step::container)
                .distinct()
                .filter(container -> chosen.test(container) && container.isStarted() && !changed.contains(container))
                .toList();
        for (SelectedContainer container : due) {
            changed.add(container);
            container.setChanged(true);
            of(container, setUps).forEach(Runnable::run);
        }
    }

    /** Tears down the chosen servers, last first. One that has been killed has nothing to undo. */
    synchronized void tearDown(Predicate<SelectedContainer> chosen) {
        List<Runnable> steps = new ArrayList<>();
        for (SelectedContainer container : List.copyOf(changed)) {
            if (chosen.test(container) && changed.remove(container) && container.isStarted()) {
                steps.add(0, () -> tearDown(container));
            }
        }
        Failures.afterAll(steps);
    }

    private void tearDown(SelectedContainer container) {
        boolean isRestored = false;
        try {
            Failures.afterAll(of(container, tearDowns));
            container.setChanged(false);
            isRestored = true;
        } finally {
            if (!isRestored) {
                scheduler.retire(container);
            }
        }
    }

    private static List<Runnable> of(SelectedContainer container, List<Step> steps) {
        return steps.stream()
                .filter(step -> step.container().equals(container))
                .<Runnable>map(step -> step::run)
                .toList();
    }

    private static ExtensionConfigurationException wrong(Method method, String problem) {
        return new ExtensionConfigurationException(
                (AnnotationSupport.isAnnotated(method, SetUpServer.class) ? "@SetUpServer " : "@TearDownServer ")
                        + method.getDeclaringClass().getSimpleName() + "." + method.getName() + " " + problem);
    }
}
