package dev.berth.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;

/** Marks a static method without parameters, declared or inherited, that returns a ShrinkWrap archive to deploy, or a
 * ShrinkWrap {@code Descriptor} of resources. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@API(status = API.Status.STABLE, since = "0.1.0")
public @interface Deployment {

    /** The name by which {@link OperateOnDeployment} and {@link Deployer} know this deployment. */
    String name() default "_DEFAULT_";

    /** Whether Berth deploys the archive before the class's tests, rather than a test through {@link Deployer}. */
    boolean managed() default true;

    /** The place among the class's deployments: lower numbers are deployed first and removed last. */
    int order() default -1;

    /** Whether tests run inside this deployment; if not, the archive is deployed as it is and they run as clients. */
    boolean testable() default true;

    /** Whether the archive is deployed once, on first use, for all classes that inherit this method. */
    boolean shared() default false;
}
