package dev.berth.support.tomcat.server;

import java.util.Collection;
import java.util.Map;
import org.apache.catalina.Context;
import org.apache.tomcat.util.IntrospectionUtils;
import org.apache.tomcat.util.descriptor.web.ContextResource;
import org.apiguardian.api.API;

/** Gives an application the resources that were deployed by themselves. */
@API(status = API.Status.INTERNAL)
public final class ContextResources {
    private ContextResources() {}

    /** Takes the attributes of each {@code <Resource>}. */
    public static void addTo(Context context, Collection<Map<String, String>> resources) {
        for (Map<String, String> attributes : resources) {
            ContextResource resource = new ContextResource();
            attributes.forEach((name, value) -> IntrospectionUtils.setProperty(resource, name, value));
            context.getNamingResources().addResource(resource);
        }
    }
}
