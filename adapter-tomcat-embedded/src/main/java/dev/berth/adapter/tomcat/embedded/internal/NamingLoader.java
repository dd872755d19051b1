package dev.berth.adapter.tomcat.embedded.internal;

import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;

/** Gives deployments Tomcat's JNDI through a {@code jndi.properties} that only they see, not through system properties. */
final class NamingLoader extends ClassLoader {

    private static final String JNDI_PROPERTIES = "jndi.properties";

    static {
        registerAsParallelCapable();
    }

    NamingLoader(ClassLoader server) {
        super("berth-naming", server);
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        return Collections.enumeration(
                name.equals(JNDI_PROPERTIES) ? List.of(NamingLoader.class.getResource(JNDI_PROPERTIES)) : List.of());
    }
}
