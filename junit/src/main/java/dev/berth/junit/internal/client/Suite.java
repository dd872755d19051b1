package dev.berth.junit.internal.client;

import dev.berth.core.Berth;
import dev.berth.core.BerthContainer;
import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.BerthFactory;
import dev.berth.core.internal.SideBySide;
import dev.berth.core.internal.Stopwatch;
import dev.berth.core.internal.descriptor.EngineSettings;
import dev.berth.core.internal.descriptor.Planner;
import dev.berth.core.internal.descriptor.RunPlan;
import dev.berth.core.internal.descriptor.RunPlan.ContainerPlan;
import dev.berth.core.internal.descriptor.RunPlan.StartMode;
import dev.berth.core.internal.descriptor.Surroundings;
import dev.berth.core.internal.warm.WarmSource;
import dev.berth.junit.internal.archive.ArchiveExport;
import dev.berth.junit.internal.archive.ArchiveFiles;
import dev.berth.junit.internal.properties.PropertyChoice;
import dev.berth.junit.internal.transport.Channel;
import dev.berth.spi.ContainerException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The containers that all classes of a launcher session share, and when each of them runs. */
final class Suite implements AutoCloseable {

    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(Suite.class);

    private static final Logger LOG = System.getLogger("dev.berth");

    private final RunPlan plan;
    private final Berth berth;
    private final ArchiveNames names = new ArchiveNames();
    private final Stopwatch stopwatch = new Stopwatch();
    private final Extensions extensions;
    private final SharedDeployments shared;
    private final PropertyChoice properties;
    private final Map<List<Object>, Semaphore> spareRequests = new ConcurrentHashMap<>();
    private final Map<BerthContainer, Object> pausedBy = new ConcurrentHashMap<>();
    private @Nullable RuntimeException failedStart;
    private int classesRunning;
    private int classesSinceRestart;

    private Suite(Surroundings surroundings) {
        this.plan = Planner.plan(surroundings);
        this.properties = new PropertyChoice(plan);
        this.berth = BerthFactory.open(plan, WarmSource.ifWanted(plan, surroundings), stopwatch);
        this.extensions = new Extensions(plan, surroundings.classLoader());
        this.shared = new SharedDeployments(names, patience());
    }

    static Suite of(ExtensionContext context) {
        // Configuration parameters include the system properties, and let junit-platform.properties steer too.
        Map<String, String> steering = new TreeMap<>();
        Stream.concat(Planner.STEERING_PROPERTIES.stream(), Stream.of("berth.reuse"))
                .forEach(name -> context.getConfigurationParameter(name).ifPresent(value -> steering.put(name, value)));
        return SuiteStore.get(context, steering, () -> open(steering));
    }

    private static Suite open(Map<String, String> steering) {
        Surroundings surroundings = Surroundings.ofThisJvm();
        for (Map.Entry<String, String> property : steering.entrySet()) {
            surroundings = surroundings.withProperty(property.getKey(), property.getValue());
        }
        return new Suite(surroundings);
    }

    /** Counts a class as running until the returned action is run. */
    synchronized Runnable enterClass() {
        classesRunning++;
        return this::leaveClass;
    }

    /** Lets a class build its archives on its own thread while servers boot. */
    <T> T startContainersWhile(Supplier<T> meanwhile) {
        if (inModes(StartMode.SUITE, StartMode.CLASS).stream().allMatch(BerthContainer::isStarted)) {
            startContainers();
            return meanwhile.get();
        }
        return SideBySide.during(this::startContainers, meanwhile);
    }

    private synchronized void startContainers() {
        if (failedStart != null) {
            throw new ContainerException("A container failed to start earlier in this run, and is not tried again. "
                    + String.valueOf(failedStart.getMessage())
                            .lines()
                            .findFirst()
                            .orElse(""));
        }
        berth.containers().forEach(Suite::stopIfLost);
        try {
            SideBySide.forEach(
                    inModes(StartMode.SUITE, StartMode.CLASS).stream()
                            .filter(container -> !container.isStarted())
                            .toList(),
                    BerthContainer::start);
        } catch (RuntimeException e) {
            failedStart = e;
            stop(StartMode.SUITE, StartMode.CLASS);
            throw e;
        }
    }

    /** The class during which a server was lost has reported that; this one gets a fresh server. */
    private static void stopIfLost(BerthContainer container) {
        try {
            container.checkAlive();
        } catch (ContainerException lost) {
            LOG.log(
                    Level.WARNING,
                    () -> "Berth: "
                            + String.valueOf(lost.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse(""));
            container.stop();
        }
    }

    /** Under parallel execution, a restart waits until no class is running. */
    private synchronized void leaveClass() {
        classesSinceRestart++;
        if (--classesRunning > 0) {
            return;
        }
        stop(StartMode.CLASS, StartMode.MANUAL);
        int limit = plan.engine().get(EngineSettings.MAX_CLASSES_BEFORE_RESTART);
        if (limit > 0 && classesSinceRestart >= limit) {
            classesSinceRestart = 0;
            stop(StartMode.SUITE);
        }
    }

    BerthContainer container(Optional<String> qualifier) {
        return qualifier.map(berth::container).orElseGet(berth::container);
    }

    BerthContainer controllable(String qualifier) {
        BerthContainer container = berth.container(qualifier);
        if (!inModes(StartMode.MANUAL, StartMode.CUSTOM).contains(container)) {
            throw new ConfigurationException(
                    "Berth starts and stops '" + qualifier + "' itself. To control it from a test, "
                            + "give its <container> mode=\"manual\" or mode=\"custom\"");
        }
        return container;
    }

    void pause(BerthContainer container, Object by) {
        container.pause();
        pausedBy.put(container, by);
    }

    void resumePaused(Object by) {
        pausedBy.keySet().stream()
                .filter(container -> pausedBy.remove(container, by) && container.isStarted())
                .forEach(BerthContainer::resume);
    }

    /** It is the same for all classes of one request to the launcher. */
    JUnitConfiguration configuration(ExtensionContext context) {
        return context.getRoot()
                .getStore(NAMESPACE)
                .getOrComputeIfAbsent(
                        JUnitConfiguration.class,
                        key -> JUnitConfiguration.of(context).with(extensions.injectors(), plan),
                        JUnitConfiguration.class);
    }

    Semaphore spareRequests(BerthContainer container, Channel channel) {
        return spareRequests.computeIfAbsent(
                List.of(container, channel.getClass()), absent -> new Semaphore(channel.spareRequests()));
    }

    PropertyChoice properties() {
        return properties;
    }

    RunPlan plan() {
        return plan;
    }

    Extensions extensions() {
        return extensions;
    }

    SharedDeployments shared() {
        return shared;
    }

    Stopwatch stopwatch() {
        return stopwatch;
    }

    ArchiveNames names() {
        return names;
    }

    Duration patience() {
        return plan.engine().get(EngineSettings.TEST_TIMEOUT);
    }

    void export(Class<?> testClass, DeploymentSpec spec, ArchiveFiles archive) {
        plan.engine().find(EngineSettings.EXPORT_PATH).ifPresent(folder -> {
            String deployment = spec.name().equals(DeploymentSpec.DEFAULT_NAME) ? "" : spec.name() + "_";
            String fileName =
                    (testClass.getName() + "_" + deployment + archive.name()).replaceAll("[/\\\\:*?\"<>|]", "_");
            ArchiveExport.write(archive, folder.resolve(fileName), plan.engine().get(EngineSettings.EXPORT_EXPLODED));
        });
    }

    @Override
    public void close() {
        try {
            berth.close();
        } finally {
            stopwatch.printSummary();
        }
    }

    private void stop(StartMode... modes) {
        SideBySide.forEach(
                inModes(modes).stream().filter(BerthContainer::isStarted).toList(), BerthContainer::stop);
    }

    private List<BerthContainer> inModes(StartMode... modes) {
        return plan.containers().stream()
                .filter(container -> List.of(modes).contains(container.mode()))
                .map(ContainerPlan::qualifier)
                .map(berth::container)
                .toList();
    }
}
