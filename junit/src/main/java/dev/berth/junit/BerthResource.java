package dev.berth.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/**
 * Injects something that Berth knows into a field or parameter.
 *
 * <ul>
 *   <li>{@link java.net.URL} or {@link java.net.URI}: the deployment's context root, ending in a slash
 *   <li>an array of either: the context root of each web module, on each instance of a cluster
 *   <li>{@link javax.naming.InitialContext} or {@link javax.naming.Context}: JNDI, as seen from where the test runs
 *   <li>{@link Deployer} or {@link ContainerController}: for use on the client
 *   <li>the server's own handle, such as WildFly's {@code ModelControllerClient}: for use on the client
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface BerthResource {

    /** For an address, a servlet class: the address is then the context root of the module that has this servlet. */
    Class<?> value() default BerthResource.class;
}
