package dev.berth.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/**
 * Marks a static method that gets a copy of an archive, such as an automatic or inherited one, and returns the archive
 * to deploy.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface BeforeDeployment {
    /** The {@link Deployment#name() name} of the deployment to change. */
    String name() default "_DEFAULT_";
}
