package dev.berth.adapter.tomcat.embedded.internal;

import java.util.Map;
import org.apache.catalina.core.StandardContext;
import org.apache.tomcat.util.descriptor.web.ContextResource;

/** Pools a data source that names no factory. Embedded Tomcat ships without the pool that it would use by default. */
final class DefaultPool {
    private static final String TOMCATS_DEFAULT = "/org/apache/tomcat/dbcp/dbcp2/BasicDataSourceFactory.class";
    private static final String FACTORY = "factory";

    /** The attributes that the two pools spell differently. */
    private static final Map<String, String> RENAMED = Map.of("maxTotal", "maxActive", "maxWaitMillis", "maxWait");

    private DefaultPool() {}

    static void applyTo(StandardContext context) {
        if (DefaultPool.class.getResource(TOMCATS_DEFAULT) != null) {
            return;
        }
        for (ContextResource resource : context.getNamingResources().findResources()) {
            if ("javax.sql.DataSource".equals(resource.getType())
                    && resource.getProperty(FACTORY) == null
                    && resource.getProperty("url") != null) {
                applyTo(resource);
            }
        }
    }

    private static void applyTo(ContextResource resource) {
        resource.setProperty(FACTORY, "dev.berth.adapter.tomcat.embedded.internal.LendingPool$Factory");
        RENAMED.forEach((name, renamed) -> {
            if (resource.getProperty(name) != null) {
                resource.setProperty(renamed, resource.getProperty(name));
                resource.removeProperty(name);
            }
        });
        // The default pool connects on first use, and closes with its application.
        if (resource.getProperty("initialSize") == null) {
            resource.setProperty("initialSize", "0");
        }
        if (!resource.getCloseMethodConfigured()) {
            resource.setCloseMethod("close");
        }
    }
}
