package dev.berth.core.internal.shared;

import dev.berth.core.ConfigurationException;
import dev.berth.core.internal.descriptor.Planner;
import dev.berth.core.internal.shared.plan.ContainerSource;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import dev.berth.core.internal.shared.plan.RunPlan;
import dev.berth.core.internal.shared.util.SideBySide;
import dev.berth.core.internal.shared.util.Stopwatch;
import dev.berth.core.internal.shared.util.Suggestions;
import dev.berth.core.internal.warm.WarmSource;
import dev.berth.spi.internal.shared.ModuleVersions;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Owns the plan of one run, its containers and its stopwatch. Closing it, or the end of the JVM, stops the containers. */
public final class ContainerSet implements AutoCloseable {
    /** The system properties that decide what the descriptor selects, and how its servers are kept. */
    public static final List<String> STEERING_PROPERTIES = Stream.concat(
                    Planner.STEERING_PROPERTIES.stream(), Stream.of("berth.reuse"))
            .toList();

    private static final Logger LOG = System.getLogger("dev.berth");

    private final RunPlan plan;
    private final ContainerSource source;
    private final Stopwatch stopwatch = new Stopwatch();
    private final Map<String, SelectedContainer> containers = new LinkedHashMap<>();
    private final Thread shutdownHook = new Thread(this::stopAll, "berth-shutdown");

    ContainerSet(RunPlan plan, ContainerSource source) {
        this.plan = plan;
        this.source = source;
        plan.warnings().forEach(warning -> LOG.log(Level.WARNING, () -> warning));
        plan.containers()
                .forEach(each -> containers.put(each.qualifier(), new SelectedContainer(each, source, stopwatch)));
        Runtime.getRuntime().addShutdownHook(shutdownHook);
    }

    /** Reads the descriptor, and starts nothing. */
    public static ContainerSet open(DescriptorEnvironment environment) {
        return open(environment, source -> source);
    }

    /** Opens a set whose containers come through the given decorator. */
    public static ContainerSet open(DescriptorEnvironment environment, ContainerSource.Decorator decorator) {
        ModuleVersions.mismatchIn(environment.classLoader()).ifPresent(problem -> {
            throw new ConfigurationException(problem);
        });
        RunPlan plan = Planner.plan(environment);
        return new ContainerSet(plan, decorator.decorate(WarmSource.ifWanted(plan, environment)));
    }

    public RunPlan plan() {
        return plan;
    }

    public Stopwatch stopwatch() {
        return stopwatch;
    }

    /** Returns the container of a qualifier or, without one, the default container. */
    public SelectedContainer container(Optional<String> qualifier) {
        return container(qualifier.orElse(plan.defaultContainer()));
    }

    public SelectedContainer container(String qualifier) {
        SelectedContainer container = containers.get(qualifier);
        if (container == null) {
            throw new ConfigurationException("No selected container has the qualifier '" + qualifier + "'. "
                    + Suggestions.forName(qualifier, containers.keySet()));
        }
        return container;
    }

    /** Returns them in the descriptor's order. */
    public List<SelectedContainer> containers() {
        return List.copyOf(containers.values());
    }

    /** Closes the set, and then says where the run's time went. */
    public void closeWithSummary() {
        try {
            close();
        } finally {
            stopwatch.printSummary();
        }
    }

    /** Stops every container that is not kept warm, even if stopping one of them fails. */
    @Override
    public void close() {
        try {
            stopAll();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(shutdownHook);
            } catch (IllegalStateException shuttingDown) {
                // The hook is already running, and finds nothing left to stop.
            }
        }
    }

    private void stopAll() {
        try {
            // A server that is still booting when the JVM ends is left to its guard, rather than awaited.
            SideBySide.forEach(
                    containers().stream()
                            .filter(SelectedContainer::isStarted)
                            .filter(SelectedContainer::endsWithTheRun)
                            .toList(),
                    SelectedContainer::stop);
        } finally {
            source.release();
        }
    }
}
