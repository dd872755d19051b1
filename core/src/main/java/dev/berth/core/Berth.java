package dev.berth.core;

import dev.berth.core.internal.BerthFactory;
import dev.berth.core.internal.ContainerSource;
import dev.berth.core.internal.SideBySide;
import dev.berth.core.internal.Stopwatch;
import dev.berth.core.internal.Suggestions;
import dev.berth.core.internal.descriptor.Planner;
import dev.berth.core.internal.descriptor.RunPlan;
import dev.berth.core.internal.descriptor.Surroundings;
import dev.berth.core.internal.warm.WarmSource;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The containers that the descriptor selects; closing it, or the end of the JVM, stops them.
 *
 * <pre>{@code
 * try (Berth berth = Berth.open("tomcat")) {
 *     BerthContainer tomcat = berth.container();
 *     tomcat.start();
 *     URI shop = tomcat.deploy(Path.of("target/shop.war")).webModules().get(0).baseUri();
 * }
 * }</pre>
 */
public final class Berth implements AutoCloseable {

    private static final Logger LOG = System.getLogger("dev.berth");

    static {
        BerthFactory.register(Berth::new);
    }

    private final Map<String, BerthContainer> containers = new LinkedHashMap<>();
    private final String defaultContainer;
    private final Thread shutdownHook = new Thread(this::stopAll, "berth-shutdown");

    private final ContainerSource source;

    private Berth(RunPlan plan, ContainerSource source, Stopwatch stopwatch) {
        this.source = source;
        plan.warnings().forEach(warning -> LOG.log(Level.WARNING, () -> warning));
        plan.containers()
                .forEach(container ->
                        containers.put(container.qualifier(), new BerthContainer(container, source, stopwatch)));
        defaultContainer = plan.defaultContainer();
        Runtime.getRuntime().addShutdownHook(shutdownHook);
    }

    /**
     * Reads the descriptor, if there is one, and selects what a test run would; nothing is started yet.
     *
     * @throws ConfigurationException if the selected part is wrong
     */
    public static Berth open() {
        return open(Surroundings.ofThisJvm());
    }

    private static Berth open(Surroundings surroundings) {
        RunPlan plan = Planner.plan(surroundings);
        return new Berth(plan, WarmSource.ifWanted(plan, surroundings), new Stopwatch());
    }

    /**
     * Selects a container or group by its qualifier, or a container with default settings by its adapter's id.
     *
     * @throws ConfigurationException if there is none, or it is wrong
     */
    public static Berth open(String qualifier) {
        return open(Surroundings.ofThisJvm().withProperty("arquillian.launch", qualifier));
    }

    /** Returns the selected container or, of a group, the default member or else the first. */
    public BerthContainer container() {
        return container(defaultContainer);
    }

    /**
     * Returns one of the selected containers.
     *
     * @throws ConfigurationException if none has that qualifier
     */
    public BerthContainer container(String qualifier) {
        BerthContainer container = containers.get(qualifier);
        if (container == null) {
            throw new ConfigurationException("No selected container has the qualifier '" + qualifier + "'. "
                    + Suggestions.forName(qualifier, containers.keySet()));
        }
        return container;
    }

    /** Returns all selected containers, in the descriptor's order. */
    public List<BerthContainer> containers() {
        return List.copyOf(containers.values());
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
                            .filter(BerthContainer::isStarted)
                            .filter(BerthContainer::endsWithTheRun)
                            .toList(),
                    BerthContainer::stop);
        } finally {
            source.release();
        }
    }
}
