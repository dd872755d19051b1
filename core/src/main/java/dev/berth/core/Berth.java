package dev.berth.core;

import static java.util.Objects.requireNonNull;

import dev.berth.core.internal.shared.ContainerSet;
import dev.berth.core.internal.shared.plan.DescriptorEnvironment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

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
@API(status = API.Status.STABLE, since = "0.1.0")
public final class Berth implements AutoCloseable {

    private final ContainerSet set;
    private final Map<String, BerthContainer> containers = new LinkedHashMap<>();

    private Berth(DescriptorEnvironment environment) {
        this.set = ContainerSet.open(environment);
        set.containers().forEach(container -> containers.put(container.qualifier(), new BerthContainer(container)));
    }

    /**
     * Reads the descriptor, if there is one, and selects what a test run would; nothing is started yet.
     *
     * @throws ConfigurationException if the selected part is wrong
     */
    public static Berth open() {
        return new Berth(DescriptorEnvironment.ofThisJvm());
    }

    /**
     * Selects a container or group by its qualifier, or a container with default settings by its adapter's id.
     *
     * @throws ConfigurationException if there is none, or it is wrong
     */
    public static Berth open(String qualifier) {
        return new Berth(DescriptorEnvironment.ofThisJvm().withProperty("arquillian.launch", qualifier));
    }

    /** Returns the selected container or, of a group, the default member or else the first. */
    public BerthContainer container() {
        return container(set.plan().defaultContainer());
    }

    /**
     * Returns one of the selected containers.
     *
     * @throws ConfigurationException if none has that qualifier
     */
    public BerthContainer container(String qualifier) {
        return requireNonNull(containers.get(set.container(qualifier).qualifier()));
    }

    /** Returns all selected containers, in the descriptor's order. */
    public List<BerthContainer> containers() {
        return List.copyOf(containers.values());
    }

    /** Stops every container that is not kept warm, even if stopping one of them fails. */
    @Override
    public void close() {
        set.close();
    }
}
