package dev.berth.core;

import dev.berth.core.internal.BerthFactory;
import dev.berth.core.internal.Cleanups;
import dev.berth.core.internal.Suggestions;
import dev.berth.core.internal.descriptor.Planner;
import dev.berth.core.internal.descriptor.RunPlan;
import dev.berth.core.internal.descriptor.Surroundings;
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

    private Berth(RunPlan plan) {
        plan.warnings().forEach(warning -> LOG.log(Level.WARNING, () -> warning));
        plan.containers().forEach(container -> containers.put(container.qualifier(), new BerthContainer(container)));
        defaultContainer = plan.defaultContainer();
        Runtime.getRuntime().addShutdownHook(shutdownHook);
    }

    /**
     * Reads the descriptor, if there is one, and selects what a test run would; nothing is started yet.
     *
     * @throws ConfigurationException if the selected part is wrong
     */
    public static Berth open() {
        return new Berth(Planner.plan(Surroundings.ofThisJvm()));
    }

    /**
     * Selects a container or group by its qualifier, or a container with default settings by its adapter's id.
     *
     * @throws ConfigurationException if there is none, or it is wrong
     */
    public static Berth open(String qualifier) {
        return new Berth(Planner.plan(Surroundings.ofThisJvm().withProperty("arquillian.launch", qualifier)));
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

    /** Stops every container, even if stopping one of them fails. */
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
        Cleanups cleanups = new Cleanups();
        containers.values().forEach(container -> cleanups.add(container::stop));
        cleanups.close();
    }
}
