package dev.berth.adapter.hibernate.embedded.internal;

import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The JNDI names of one deployment. It is the parent of the deployment's class loaders, and gives them a
 * {@code jndi.properties} that nobody else sees.
 */
final class Namespace extends ClassLoader {
    static final String ENVIRONMENT = "java:comp/env/";
    static final String DEFAULT_DATA_SOURCE = "java:comp/DefaultDataSource";
    static final String USER_TRANSACTION = "java:comp/UserTransaction";
    static final String TRANSACTION_REGISTRY = "java:comp/TransactionSynchronizationRegistry";
    static final String BEAN_MANAGER = "java:comp/BeanManager";

    private static final String JNDI_PROPERTIES = "jndi.properties";

    static {
        registerAsParallelCapable();
    }

    private final Map<String, Supplier<?>> bindings = new ConcurrentHashMap<>();

    Namespace(ClassLoader server) {
        super("berth-naming", server);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return name.equals(JNDI_PROPERTIES)
                ? Collections.enumeration(List.of(Namespace.class.getResource(JNDI_PROPERTIES)))
                : super.getResources(name);
    }

    /** The first value of a name stays. */
    void bind(String name, Supplier<?> value) {
        bindings.putIfAbsent(name, value);
    }

    /** Returns the whole name of an entry or reference of the component. */
    static String inEnvironment(String name) {
        return name.isEmpty() || name.startsWith("java:") ? name : ENVIRONMENT + name;
    }

    Optional<Object> find(String name) {
        return Optional.ofNullable(bindings.get(name)).map(Supplier::get);
    }

    boolean hasNamesBelow(String prefix) {
        return ENVIRONMENT.startsWith(prefix) || bindings.keySet().stream().anyMatch(name -> name.startsWith(prefix));
    }
}
